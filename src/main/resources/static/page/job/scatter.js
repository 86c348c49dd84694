/** A front as a scatter plot of two objectives, which can be zoomed and picked from. */
import {
  colourOf,
  createChart,
  objectiveAxes,
  positionOf,
  theme,
  tooltip,
  withZoomButtons,
  ZOOMABLE,
} from "../chart.js";
import { field, group, select } from "../dom.js";
import { distinctClips } from "../format.js";

/** The maximum distance in pixels between a click and the point that it picks. It is large enough for touch screens. */
const PICK_RADIUS = 28;
/** A pointer that moves further than this between press and release drags the plot, and picks nothing. */
const CLICK_RADIUS = 4;
const ZOOM_PAUSE_MILLISECONDS = 250;
const MAX_OPTION_LENGTH = 24;

export function scatterView(signal, objectives, state, { onPick, onZoom, onPair }) {
  const pair = [0, Math.min(1, objectives.length - 1)];
  const position = (point) => positionOf(objectives, pair, point);
  const colour = (point) => (state.bySubregion ? colourOf(point?.subregion) : theme.accent);

  // A separate canvas layer, so that moving a ring does not repaint the front.
  const ring = (id, point, style) => ({
    id,
    type: "scatter",
    zlevel: 1,
    silent: true,
    symbolSize: 17,
    itemStyle: { borderColor: theme.text, opacity: 1, ...style },
    data: point ? [position(point)] : [],
  });
  const rings = () => [
    ring("compared", state.compared, { color: theme.card, borderWidth: 2 }),
    ring("chosen", state.chosen, { color: colour(state.chosen), borderWidth: 3 }),
  ];

  function options(node) {
    const { points, excluded } = state;
    const symbolSize = points.length > 1000 ? 5 : points.length > 60 ? 7 : 11;
    const dots = { type: "scatter", symbolSize, progressive: 0 };
    return {
      ...objectiveAxes(objectives, pair, excluded.length > 0 ? excluded : points, node),
      dataZoom: ZOOMABLE,
      tooltip: tooltip("item", ({ dataIndex }) =>
        objectives.map(({ title, number }, k) => [title, number(points[dataIndex].objectives[k])]),
      ),
      series: [
        { ...dots, id: "excluded", silent: true, color: theme.faint, data: excluded.map(position) },
        {
          ...dots,
          id: "front",
          z: 3,
          itemStyle: { color: ({ dataIndex }) => colour(points[dataIndex]), opacity: 0.85 },
          data: points.map(position),
        },
        ...rings(),
      ],
    };
  }

  let pressedAt = null;
  function pickNearest({ clientX, clientY }) {
    if (pressedAt && Math.hypot(clientX - pressedAt.clientX, clientY - pressedAt.clientY) > CLICK_RADIUS) return;
    const { left, top } = chart.node.getBoundingClientRect();
    let [nearest, least] = [null, PICK_RADIUS];
    for (const point of state.points) {
      const [x, y] = chart.plot().convertToPixel("grid", position(point));
      const distance = Math.hypot(left + x - clientX, top + y - clientY);
      if (distance < least) [nearest, least] = [point, distance];
    }
    if (nearest) onPick(nearest);
  }

  let zoomTimer = 0;
  function reportZoom() {
    if (signal.aborted) return;
    const axes = chart.plot().getOption().dataZoom;
    const limits = axes.map(({ startValue, endValue }, axis) => [pair[axis], [startValue, endValue]]);
    onZoom(axes.some(({ start, end }) => end - start < 100) ? Object.fromEntries(limits) : null);
  }

  const chart = createChart(
    signal,
    {
      id: "scatter",
      role: "application",
      tabindex: 0,
      "aria-label": "The Pareto front. The arrow keys move from point to point.",
      onpointerdown: (event) => (pressedAt = event),
      onclick: pickNearest,
    },
    options,
    {
      datazoom() {
        clearTimeout(zoomTimer);
        zoomTimer = setTimeout(reportZoom, ZOOM_PAUSE_MILLISECONDS);
      },
    },
  );

  const choosers = pair.map((_, side) =>
    select(
      { id: ["x-axis", "y-axis"][side], onchange: () => plotOn(side) },
      distinctClips(
        objectives.map(({ name }) => name),
        MAX_OPTION_LENGTH,
      ).map((name, k) => [k, name]),
    ),
  );
  const showPair = () => choosers.forEach((chooser, side) => (chooser.value = pair[side]));
  showPair();

  function plotOn(side) {
    const objective = Number(choosers[side].value);
    // Plotting an objective against itself is useless, so swap the two axes instead.
    if (pair[1 - side] === objective) pair[1 - side] = pair[side];
    pair[side] = objective;
    showPair();
    chart.draw();
    chart.plot().dispatchAction({ type: "dataZoom", start: 0, end: 100 });
    onPair([...pair]);
  }

  return {
    node: group(
      "view",
      objectives.length > 2 && group("row", field("Across", choosers[0], "inline"), field("Up", choosers[1], "inline")),
      withZoomButtons(chart, () => state.chosen && position(state.chosen)),
    ),
    draw: chart.draw,
    highlight: () => chart.plot()?.setOption({ series: rings() }),

    /** Centres a zoomed plot on a point that is outside it. */
    reveal(point) {
      const batch = chart
        .plot()
        .getOption()
        .dataZoom.flatMap(({ startValue, endValue }, axis) => {
          const [at, half] = [position(point)[axis], (endValue - startValue) / 2];
          return at < startValue || at > endValue
            ? { dataZoomIndex: axis, startValue: at - half, endValue: at + half }
            : [];
        });
      if (batch.length > 0) chart.plot().dispatchAction({ type: "dataZoom", batch });
    },
  };
}
