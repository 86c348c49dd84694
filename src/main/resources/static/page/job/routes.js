/** A solution that is made of routes: its maps, and its stops in order. */
import { group } from "../dom.js";
import { counted, exact, itemCount } from "../format.js";
import { routeMap } from "./map.js";
import { timeline } from "./timeline.js";

/** Gives each route a `colour`, by index: that of the earlier route with which it shares most stops, where that is free. */
function coloured(routes, earlier) {
  const colourAt = new Map(
    earlier.flatMap(({ stops, colour }) => stops.slice(1, -1).map(({ index }) => [index, colour])),
  );
  const overlaps = routes.flatMap(({ stops }, route) => {
    const counts = new Map();
    for (const colour of stops.map(({ index }) => colourAt.get(index)))
      counts.set(colour, (counts.get(colour) ?? 0) + 1);
    return [...counts].map(([colour, count]) => ({ route, colour, count }));
  });
  const colours = [];
  for (const { route, colour } of overlaps.sort((a, b) => b.count - a.count)) {
    if (colour < routes.length && !colours.includes(colour)) colours[route] ??= colour;
  }
  const free = [...routes.keys()].filter((colour) => !colours.includes(colour));
  return routes.map((route, at) => ({ ...route, colour: colours[at] ?? free.shift() }));
}

/** How many vehicles have a trip in a fleet's solution, how many stops they serve, and how many there are. */
function counts(solution, { fleet, size, stops }) {
  if (fleet) {
    const vehicles = solution.filter((place) => place === fleet.depot).length;
    return { vehicles, served: solution.length - vehicles, all: size - 1 };
  }
  return {
    vehicles: new Set(solution.filter((number) => number < 0)).size,
    served: solution.filter((number) => number >= 0 && number < stops.length).length,
    all: stops.length,
  };
}

export function routesView(signal, instance, maps) {
  const drawings = maps.map((map) => routeMap(signal, map, instance.labels, maps.length > 1));
  const stops = timeline(signal, instance);
  const figures = drawings.map(({ node }) => node);
  let routes = [];

  return {
    node: group("solution", maps.length > 0 && group("maps", figures), stops.node),

    describe({ solution, routes: driven }) {
      if (instance.solutionKind === "route") {
        return `${instance.route.closed ? "a round trip" : "an open route"} through ${counted(instance.size, "stop")}`;
      }
      const { vehicles, served, all } = counts(solution, instance);
      // A vehicle that is under way has a route even with no trip.
      const used = counted(driven?.length ?? vehicles, "vehicle");
      return `${used} for ${served < all ? `${exact(served)} of ` : ""}${itemCount(instance)}`;
    },

    show(point) {
      routes = instance.vehicles
        ? (point.routes ?? []).map((route) => ({ ...route, colour: route.vehicleIndex }))
        : coloured(point.routes ?? [], routes);
      drawings.forEach(({ show }) => show(routes));
      stops.show(routes, point.unserved ?? []);
    },
  };
}
