/** The plots of a front: a scatter of two objectives and, where there are more, parallel coordinates. */
import { colourOf, createChart, objectiveAxes, theme, tooltip } from "../chart.js";
import { card, field, group, muted, select } from "../dom.js";
import { exact } from "../format.js";
import { parallelOptions } from "./parallel.js";

/** The maximum distance in pixels between a click and the point that it picks. It is large enough for touch screens. */
const PICK_RADIUS = 28;
const KEY_STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export function frontCard(signal, objectives, { onPick, onStep, onPair }) {
  const pair = [0, Math.min(1, objectives.length - 1)];
  let points = [];
  let excluded = [];
  let chosen = null;

  const position = (point) => pair.map((k) => point.objectives[k]);
  const highlightSeries = () => ({
    id: "chosen",
    type: "scatter",
    // A separate canvas layer, so that moving the highlight does not repaint the front.
    zlevel: 1,
    silent: true,
    symbolSize: 17,
    itemStyle: {
      color: colourOf(chosen?.subregion),
      borderColor: theme.text,
      borderWidth: 3,
      opacity: 1,
    },
    data: chosen ? [position(chosen)] : [],
  });

  function scatterOptions() {
    const symbolSize = points.length > 1000 ? 5 : points.length > 60 ? 7 : 11;
    const dots = { type: "scatter", symbolSize, progressive: 0 };
    return {
      ...objectiveAxes(objectives, pair, excluded.length > 0 ? excluded : points),
      tooltip: tooltip("item", ({ dataIndex }) => [
        ...objectives.map(({ name }, k) => [name, exact(points[dataIndex].objectives[k])]),
        ["Subregion", points[dataIndex].subregion ?? "none"],
      ]),
      series: [
        {
          ...dots,
          id: "excluded",
          silent: true,
          large: true,
          itemStyle: { color: theme.faint },
          data: excluded.map(position),
        },
        {
          ...dots,
          id: "front",
          z: 3,
          itemStyle: { color: ({ dataIndex }) => colourOf(points[dataIndex].subregion), opacity: 0.85 },
          data: points.map(position),
        },
        highlightSeries(),
      ],
    };
  }

  function pickNearest({ clientX, clientY }) {
    const { left, top } = scatter.node.getBoundingClientRect();
    let [nearest, least] = [null, PICK_RADIUS];
    for (const point of points) {
      const [x, y] = scatter.plot().convertToPixel("grid", position(point));
      const distance = Math.hypot(left + x - clientX, top + y - clientY);
      if (distance < least) [nearest, least] = [point, distance];
    }
    if (nearest) onPick(nearest);
  }

  const scatter = createChart(
    signal,
    {
      id: "scatter",
      class: "chart tall",
      role: "application",
      tabindex: 0,
      "aria-label": "The Pareto front. The arrow keys move from point to point.",
      onclick: pickNearest,
      onkeydown(event) {
        if (!(event.key in KEY_STEPS)) return;
        event.preventDefault();
        onStep(KEY_STEPS[event.key]);
      },
    },
    scatterOptions,
  );
  const parallel =
    objectives.length > 2
      ? createChart(signal, { id: "parallel", "aria-label": "The front in parallel coordinates" }, (node) =>
          parallelOptions(objectives, { points, excluded, chosen }, node.clientWidth),
        )
      : null;

  const choosers = pair.map((_, side) =>
    select(
      { id: ["x-axis", "y-axis"][side], onchange: () => plotOn(side) },
      objectives.map(({ name }, k) => [k, name]),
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
    scatter.draw();
    onPair([...pair]);
  }

  const caption = muted();
  const tools = parallel && group("row", field("Across", choosers[0], "inline"), field("Up", choosers[1], "inline"));
  return {
    node: card("front", "Pareto front", tools, scatter.node, parallel?.node, caption),

    /** `outside` are drawn in grey, and cannot be picked. */
    show(within, outside, text) {
      [points, excluded, caption.textContent] = [within, outside, text];
      scatter.draw();
      parallel?.draw();
    },

    highlight(point) {
      chosen = point;
      if (!signal.aborted) scatter.plot()?.setOption({ series: [highlightSeries()] });
      parallel?.draw();
    },
  };
}
