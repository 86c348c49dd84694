/** A front in parallel coordinates: an axis for each objective, and a line for each point. A drag along an axis bounds it. */
import { colourOf, createChart, labelFormat, LETTER_WIDTH, range, theme } from "../chart.js";
import { group } from "../dom.js";
import { direction, distinctClips } from "../format.js";
import { rounded } from "../units.js";

/** The maximum number of lines in a series. More would merge into a block of colour. */
const MAX_LINES = 250;

function thinned(points) {
  const stride = Math.ceil(points.length / MAX_LINES);
  return points.filter((_, at) => at % stride === 0);
}

export function parallelView(signal, objectives, state, { onBound }) {
  const values = (point) => objectives.map(({ shown }, k) => shown(point.objectives[k]));

  function options({ clientWidth: width }) {
    const { points, excluded, chosen, compared, bySubregion } = state;
    const margin = Math.min(60, width / objectives.length / 2);
    const room = Math.floor(Math.min(2 * margin, (width - 2 * margin) / (objectives.length - 1)) / LETTER_WIDTH) - 1;
    const names = distinctClips(
      objectives.map(({ title }) => title),
      room,
    );
    const all = [...points, ...excluded, chosen, compared].filter(Boolean).map(values);
    const lines = (id, items, lineStyle) => ({
      id,
      type: "parallel",
      silent: true,
      progressive: 0,
      realtime: false,
      lineStyle,
      data: items.filter(Boolean).map((point) => ({
        value: values(point),
        lineStyle: { color: lineStyle.color ?? (bySubregion ? colourOf(point.subregion) : theme.accent) },
      })),
    });
    return {
      parallel: { left: margin, right: margin, top: 50, bottom: 12 },
      parallelAxis: names.map((name, dim) =>
        axis(
          `${name}\n${direction(objectives[dim])}`,
          dim,
          all.map((each) => each[dim]),
        ),
      ),
      series: [
        lines("excluded", thinned(excluded), { color: theme.faint, width: 1, opacity: 0.3 }),
        lines("front", thinned(points), { width: 1, opacity: points.length > 60 ? 0.3 : 0.8 }),
        lines("compared", [compared], { color: theme.text, width: 2, type: "dashed", opacity: 1 }),
        lines("chosen", [chosen], { color: theme.text, width: 3, opacity: 1 }),
      ],
    };
  }

  /** The selection becomes the objective's bounds, and is then cleared, so that only the form holds them. */
  function bound({ parallelAxisId, intervals }) {
    if (intervals.length === 0) return;
    onBound(Number(parallelAxisId), intervals[0].map(rounded));
    setTimeout(() => chart.plot().dispatchAction({ type: "axisAreaSelect", parallelAxisId, intervals: [] }));
  }

  const chart = createChart(
    signal,
    { id: "parallel", tabindex: 0, "aria-label": "The front in parallel coordinates" },
    options,
    {
      axisareaselected: bound,
    },
  );
  return {
    node: group("view", chart.node),
    hint: "Drag along an axis to keep only that range.",
    draw: chart.draw,
    highlight: chart.draw,
  };
}

/** An axis spans the whole front, also where only some of its lines are drawn. */
function axis(name, dim, values) {
  const [least, most] = range(values);
  const slack = least === most ? 1 : 0;
  return {
    id: String(dim),
    dim,
    name,
    min: least - slack,
    max: most + slack,
    realtime: false,
    splitNumber: 4,
    minInterval: values.every(Number.isInteger) ? 1 : 0,
    nameTextStyle: { color: theme.text, fontWeight: 600, lineHeight: 16 },
    axisLine: { lineStyle: { color: theme.edge } },
    axisLabel: {
      color: theme.text,
      formatter: labelFormat([least, most]),
      showMinLabel: false,
      showMaxLabel: false,
      margin: 5,
      fontSize: 11,
      textBorderColor: theme.card,
      textBorderWidth: 3,
    },
    areaSelectStyle: { width: 24, color: theme.accent },
  };
}
