/** A solution that is made of routes: its maps, and its stops in order. */
import { group } from "../dom.js";
import { counted, exact } from "../format.js";
import { routeMap } from "./map.js";
import { timeline } from "./timeline.js";

export function routesView(signal, instance, maps) {
  const drawings = maps.map((map) => routeMap(signal, map, instance.labels, maps.length > 1));
  const stops = timeline(signal, instance);
  const figures = drawings.map(({ node }) => node);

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

    show({ routes = [] }) {
      drawings.forEach(({ show }) => show(routes));
      stops.show(routes);
    },
  };
}
