/** Draws routes on one of an instance's maps, each in its vehicle's colour. */
import { colourOf, createChart, range, theme, tooltip, withZoomButtons, ZOOMABLE } from "../chart.js";
import { element } from "../dom.js";
import { clip } from "../format.js";

/** The share of a map's width and height that its places may span. The rest is for their names. */
const FILL = 0.86;
/** More places than this get no names or dots, and more legs than this share their arrows. */
const MAX_NAMED_PLACES = 1200;
const MAX_ARROWS = 60;
const ARROW = "path://M0,10 L5,0 L10,10 L5,7 Z";

/** Whether a map's points are [latitude, longitude]. */
export const isGeographic = ({ metric }) => ["haversine", "geo", "geom"].includes(metric);

/**
 * Projects coordinates onto the plane, north up (equirectangular projection). The globe is cut in the widest gap between
 * the places' longitudes, which need not be at 180°.
 */
function project(map) {
  if (!isGeographic(map)) return map.coordinates.map(([x, y]) => [x, y]);
  const [south, north] = range(map.coordinates.map(([latitude]) => latitude));
  const shrink = Math.cos(((south + north) / 2) * (Math.PI / 180));
  const eastOf = (from, longitude) => (((longitude - from) % 360) + 360) % 360;
  const sorted = map.coordinates.map(([, longitude]) => eastOf(0, longitude)).sort((a, b) => a - b);
  const gaps = sorted.map((longitude, at) => eastOf(sorted.at(at - 1), longitude));
  const widest = range(gaps)[1];
  const cut = sorted[gaps.indexOf(widest)] - widest / 2;
  return map.coordinates.map(([latitude, longitude]) => [eastOf(cut, longitude) * shrink, latitude]);
}

/** Axes with the same scale, on which all places fit. */
function axes(places, { clientWidth, clientHeight }) {
  const sides = [clientWidth, clientHeight];
  const ranges = [0, 1].map((axis) => range(places.map((place) => place[axis])));
  const perPixel = Math.max(...ranges.map(([least, most], axis) => (most - least) / sides[axis] / FILL)) || 1;
  const [xAxis, yAxis] = ranges.map(([least, most], axis) => {
    const [middle, half] = [(least + most) / 2, (perPixel * sides[axis]) / 2];
    return { type: "value", show: false, min: middle - half, max: middle + half };
  });
  return { xAxis, yAxis, grid: { left: 0, right: 0, top: 0, bottom: 0 } };
}

/** An arrow in the middle of every few legs of each path. */
function arrows(paths) {
  const legs = paths
    .flatMap(({ coords, colour }) => coords.slice(1).map((to, at) => ({ from: coords[at], to, colour })))
    .filter(({ from, to }) => from !== to);
  const stride = Math.ceil(legs.length / MAX_ARROWS);
  return legs
    .filter((_, at) => at % stride === 0)
    .map(({ from, to, colour }) => ({
      value: from.map((start, axis) => (start + to[axis]) / 2),
      symbolRotate: (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI - 90,
      itemStyle: { color: colourOf(colour), opacity: 1 },
    }));
}

/** `captioned` says whether the instance has other maps to tell this one from. */
export function routeMap(signal, map, labels, captioned) {
  const places = project(map);
  const name = map.name === "display" ? "Map" : map.name;
  let routes = [];

  function dots() {
    const colourAt = new Map(routes.flatMap(({ stops, colour }) => stops.map(({ index }) => [index, colour])));
    const late = new Set(
      routes.flatMap(({ stops }) => stops.filter((stop) => stop.lateness > 0).map(({ index }) => index)),
    );
    const starts = new Set(routes.map(({ stops }) => stops[0].index));
    const dot = (value, index) => ({
      value,
      name: labels[index],
      ...(starts.has(index)
        ? { symbol: "rect", symbolSize: 12, itemStyle: { color: theme.text } }
        : late.has(index)
          ? { symbolSize: 11, itemStyle: { color: theme.card, borderColor: theme.bad, borderWidth: 3 } }
          : { itemStyle: { color: colourAt.has(index) ? colourOf(colourAt.get(index)) : theme.edge } }),
    });
    const others = places.length <= MAX_NAMED_PLACES ? places.map(dot).filter((_, index) => !starts.has(index)) : [];
    // The depots come last, so that they are drawn on top.
    return [...others, ...[...starts].map((start) => dot(places[start], start))];
  }

  const chart = createChart(signal, { "aria-label": `${name}: the routes` }, (node) => {
    const paths = routes.map(({ stops, colour }) => ({ coords: stops.map(({ index }) => places[index]), colour }));
    return {
      ...axes(places, node),
      dataZoom: ZOOMABLE,
      tooltip: tooltip("item", ({ data }) => [[data.name, ""]]),
      series: [
        {
          id: "routes",
          type: "lines",
          coordinateSystem: "cartesian2d",
          polyline: true,
          silent: true,
          data: paths.map(({ coords, colour }) => ({
            coords,
            lineStyle: { color: colourOf(colour), width: places.length > 300 ? 1 : 2, opacity: 1 },
          })),
        },
        { id: "arrows", type: "scatter", silent: true, symbol: ARROW, symbolSize: 9, data: arrows(paths) },
        {
          id: "places",
          type: "scatter",
          z: 5,
          symbolSize: places.length > 300 ? 3 : 7,
          itemStyle: { opacity: 1 },
          label: {
            // Labels that only number the places would hide the routes.
            show: labels.some((label) => isNaN(label)),
            position: "top",
            distance: 3,
            formatter: ({ data }) => clip(data.name, 18),
            fontSize: 11,
            color: theme.text,
            textBorderColor: theme.card,
            textBorderWidth: 3,
          },
          labelLayout: { hideOverlap: true },
          data: dots(),
        },
      ],
    };
  });

  return {
    node: element("figure", {}, withZoomButtons(chart), captioned && element("figcaption", { class: "muted" }, name)),
    show(latest) {
      routes = latest;
      chart.draw();
    },
  };
}
