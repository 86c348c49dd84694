/** The paper's plot: each variant's normalised hypervolume against effort, on a logarithmic axis. */
import { colourOf, createChart, horizontalAxis, theme, tooltip, verticalAxis } from "../chart.js";
import { clip, measure } from "../format.js";

export const AXES = {
  parallelSeconds: "Parallel time, seconds",
  seconds: "Wall time, seconds",
  evaluationsPerWorker: "Evaluations per worker",
};

/** `axis()` returns the key in AXES to plot against. */
export function curvesChart(signal, variants, axis) {
  return createChart(signal, { class: "chart tall", "aria-label": "Normalised hypervolume of each variant" }, () => {
    const curves = variants.map((variant) => (variant.curves[axis()] ?? []).filter(({ at }) => at > 0));
    const values = curves.flat().flatMap(({ lowerQuartile, upperQuartile }) => [lowerQuartile, upperQuartile]);
    const efforts = curves.flat().map(({ at }) => at);
    const { yAxis, grid } = verticalAxis("Normalised hypervolume", values);
    return {
      xAxis: horizontalAxis(`${AXES[axis()]} (logarithmic)`, efforts, { type: "log" }),
      yAxis,
      grid: { ...grid, top: 44 },
      legend: {
        type: "scroll",
        icon: "roundRect",
        itemHeight: 4,
        formatter: (name) => clip(name, 30),
        textStyle: { color: theme.text },
        pageTextStyle: { color: theme.muted },
        inactiveColor: theme.edge,
      },
      tooltip: tooltip("axis", (hovered) => [
        [AXES[axis()], measure(hovered[0].value[0], 3)],
        ...hovered.map(({ seriesName, value }) => [seriesName, value[1].toFixed(5)]),
      ]),
      series: variants.flatMap(({ name }, at) => [
        mean(name, colourOf(at), curves[at]),
        band(name, colourOf(at), curves[at]),
      ]),
    };
  });
}

const mean = (name, color, curve) => ({
  type: "line",
  // ECharts 5.3 has no default for this, and warns when a line without symbols is hovered.
  zlevel: 0,
  name,
  color,
  showSymbol: curve.length < 2,
  lineStyle: { width: 2.5 },
  data: curve.map((point) => [point.at, point.mean]),
});

/** The band between the quartiles. It has the same name as the mean's line, so that the legend hides both together. */
function band(name, color, curve) {
  const outline = [
    ...curve.map((point) => [point.at, point.upperQuartile]),
    ...curve.map((point) => [point.at, point.lowerQuartile]).reverse(),
  ];
  return {
    type: "custom",
    name,
    color,
    silent: true,
    tooltip: { show: false },
    data: outline,
    renderItem: ({ dataIndex }, chart) =>
      dataIndex > 0
        ? null
        : {
            type: "polygon",
            shape: { points: outline.map((point) => chart.coord(point)) },
            style: { fill: color, opacity: 0.16 },
          },
  };
}
