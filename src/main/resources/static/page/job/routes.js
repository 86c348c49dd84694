/** A solution that is made of routes: its maps, and its stops in order. */
import { group } from "../dom.js";
import { counted, exact } from "../format.js";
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

export function routesView(signal, instance, maps) {
  const drawings = maps.map((map) => routeMap(signal, map, instance.labels, maps.length > 1));
  const stops = timeline(signal, instance);
  const figures = drawings.map(({ node }) => node);
  let routes = [];

  return {
    node: group("solution", maps.length > 0 && group("maps", figures), stops.node),

    describe({ solution }) {
      if (instance.solutionKind === "route") {
        return `${instance.route.closed ? "a round trip" : "an open route"} through ${counted(instance.size, "stop")}`;
      }
      const vehicles = solution.filter((place) => place === instance.fleet.depot).length;
      const served = solution.length - vehicles;
      const some = served < instance.size - 1 ? `${exact(served)} of ` : "";
      return `${counted(vehicles, "vehicle")} for ${some}${counted(instance.size - 1, "stop")}`;
    },

    show(point) {
      routes = coloured(point.routes ?? [], routes);
      drawings.forEach(({ show }) => show(routes));
      stops.show(routes);
    },
  };
}
