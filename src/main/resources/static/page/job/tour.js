/** Draws a tour on one of an instance's maps. */
import { range } from "../chart.js";
import { element, svg } from "../dom.js";

const SIDE = 100;
const MARGIN = 6;
/** The maximum number of stops that are drawn as dots. More would hide the tour. */
const MAX_DOTS = 400;
/** The metrics whose points are [latitude, longitude]. */
const GEOGRAPHIC = ["haversine", "geo", "geom"];

/**
 * Projects coordinates onto the plane, north up. Longitudes are scaled by the cosine of the middle latitude
 * (equirectangular projection).
 */
function project({ metric, coordinates }) {
  if (!GEOGRAPHIC.includes(metric)) return coordinates;
  const [south, north] = range(coordinates.map(([latitude]) => latitude));
  const shrink = Math.cos(((south + north) / 2) * (Math.PI / 180));
  return coordinates.map(([latitude, longitude]) => [longitude * shrink, latitude]);
}

export function tourDrawing(map, tour, closed, labels) {
  const places = project(map);
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => range(places.map((place) => place[axis])));
  const scale = SIDE / (Math.max(right - left, top - bottom) || 1);
  const stops = tour.map((city) => [(places[city][0] - left) * scale, (top - places[city][1]) * scale]);
  const [width, height] = [right - left, top - bottom].map((extent) => extent * scale + 2 * MARGIN);
  const dot = ([cx, cy], at) =>
    svg("circle", { cx, cy, r: at === 0 ? 2 : 0.8, class: at === 0 && "first" }, svg("title", {}, labels[tour[at]]));

  return element(
    "figure",
    {},
    svg(
      "svg",
      { viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}`, role: "img", "aria-label": `The tour on ${map.name}` },
      svg("path", {
        d: `M${stops.map((stop) => stop.map((value) => value.toFixed(2))).join("L")}${closed ? "Z" : ""}`,
      }),
      stops
        .slice(0, stops.length > MAX_DOTS ? 1 : undefined)
        .map(dot)
        .reverse(),
    ),
    element("figcaption", { class: "muted" }, map.name),
  );
}
