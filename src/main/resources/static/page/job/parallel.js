/** A front in parallel coordinates: one axis for each objective, and one line for each point. */
import { colourOf, labelFormat, range, theme } from "../chart.js";
import { clip } from "../format.js";

/** The maximum number of lines in a series. More would merge into a block of colour. */
const MAX_LINES = 250;
const LETTER_WIDTH = 7.5;

function thinned(points) {
  const stride = Math.ceil(points.length / MAX_LINES);
  return points.filter((_, at) => at % stride === 0);
}

export function parallelOptions(objectives, { points, excluded, chosen }, width) {
  const margin = Math.min(60, width / objectives.length / 2);
  const room = Math.floor(Math.min(2 * margin, (width - 2 * margin) / (objectives.length - 1)) / LETTER_WIDTH);
  const all = [...points, ...excluded, ...(chosen ? [chosen] : [])];
  const lines = (id, items, lineStyle) => ({
    id,
    type: "parallel",
    silent: true,
    progressive: 0,
    lineStyle,
    data: items.map((point) => ({
      value: point.objectives,
      lineStyle: { color: lineStyle.color ?? colourOf(point.subregion) },
    })),
  });
  // Two invisible lines span the whole front, so that drawing only some of the lines does not shorten an axis.
  const ranges = objectives.map((_, k) => range(all.map((point) => point.objectives[k])));
  const corners = [0, 1].map((end) => ({ objectives: ranges.map((ends) => ends[end]) }));

  return {
    parallel: { left: margin, right: margin, top: 34, bottom: 12 },
    parallelAxis: objectives.map(({ name }, dim) => ({
      dim,
      name: clip(name, room),
      scale: true,
      splitNumber: 4,
      nameTextStyle: { color: theme.text, fontWeight: 600 },
      axisLine: { lineStyle: { color: theme.edge } },
      axisLabel: {
        color: theme.text,
        formatter: labelFormat(ranges[dim]),
        margin: 5,
        fontSize: 11,
        textBorderColor: theme.card,
        textBorderWidth: 3,
      },
      // Dragging along an axis would select lines without setting a bound.
      areaSelectStyle: { width: 0 },
    })),
    series: [
      lines("corners", corners, { opacity: 0 }),
      lines("excluded", thinned(excluded), { color: theme.faint, width: 1, opacity: 0.3 }),
      lines("front", thinned(points), { width: 1, opacity: points.length > 60 ? 0.3 : 0.8 }),
      lines("chosen", chosen ? [chosen] : [], { color: theme.text, width: 3, opacity: 1 }),
    ],
  };
}
