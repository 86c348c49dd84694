/** Code shared by all charts: the theme, axes, tooltips and resizing. */
import * as echarts from "../webjars/echarts/dist/echarts.esm.min.js";
import { element, group } from "./dom.js";
import { clip, direction, ticks } from "./format.js";

const darkMode = matchMedia("(prefers-color-scheme: dark)");

function readTheme() {
  const style = getComputedStyle(document.body);
  const names = ["text", "muted", "faint", "line", "edge", "card", "accent", "series"];
  const colours = Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
  return { ...colours, series: colours.series.split(/,\s*/), font: style.fontFamily };
}

export let theme = readTheme();
darkMode.addEventListener("change", () => (theme = readTheme()));

export const onThemeChange = (listener, signal) => darkMode.addEventListener("change", listener, { signal });

/** The colour of a subregion or a variant. A point that belongs to none is grey. */
export const colourOf = (index) =>
  index == null || index < 0 ? theme.muted : theme.series[index % theme.series.length];

/** A chart that draws `options()` now, and again when its size or the theme changes, until `signal` ends it. */
export function createChart(signal, attributes, options) {
  const node = element("div", { class: "chart", role: "img", ...attributes });
  let plot = null;

  function draw() {
    if (signal.aborted || node.clientWidth === 0) return;
    plot ??= echarts.init(node);
    plot.setOption(
      {
        animation: false,
        textStyle: { fontFamily: theme.font },
        ...options(node),
      },
      { replaceMerge: ["series"] },
    );
  }

  const sizes = new ResizeObserver(() => {
    plot?.resize();
    draw();
  });
  sizes.observe(node);
  onThemeChange(draw, signal);
  signal.addEventListener("abort", () => {
    sizes.disconnect();
    plot?.dispose();
  });
  return { node, draw, plot: () => plot };
}

const DIGIT_WIDTH = 6.5;

/** The format of the labels on an axis that shows these values. */
export const labelFormat = (values) => ticks(Math.max(...range(values).map(Math.abs)));

export function horizontalAxis(name, values, more = {}) {
  return {
    type: "value",
    scale: true,
    name,
    nameLocation: "middle",
    nameGap: 28,
    nameTextStyle: { color: theme.text, fontWeight: 600 },
    axisLabel: { color: theme.muted, formatter: labelFormat(values), hideOverlap: true, padding: [0, 3] },
    axisLine: { show: false, onZero: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: theme.line } },
    ...more,
  };
}

/**
 * The y axis and the grid that makes room for it. ECharts does not move an axis's name clear of its labels, so their
 * width is estimated from the `values` to be shown.
 */
export function verticalAxis(name, values) {
  const [least, most] = range(values);
  const step = 10 ** Math.floor(Math.log10((most - least) / 6 || Math.abs(most) / 10 || 1));
  const samples = [least, most].flatMap((end) => [0, 1].map((next) => (Math.floor(end / step) + next) * step));
  const format = labelFormat(values);
  const labelWidth = DIGIT_WIDTH * Math.max(...samples.map((value) => format(value).length));
  return {
    yAxis: horizontalAxis(name, values, { nameGap: labelWidth + 20 }),
    grid: { left: labelWidth + 38, right: 20, top: 14, bottom: 46 },
  };
}

/** The least and the greatest of some numbers. */
export function range(values) {
  return values.length === 0
    ? [0, 1]
    : [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** The axes of a plot of two objectives, which are given by index. */
export function objectiveAxes(objectives, [x, y], points) {
  const title = (k) => `${clip(objectives[k].name, 28)} (${direction(objectives[k])})`;
  const values = (k) => points.map((point) => point.objectives[k]);
  return { xAxis: horizontalAxis(title(x), values(x)), ...verticalAxis(title(y), values(y)) };
}

/**
 * `rows` returns pairs of a name and a value. The tooltip is built from elements, because ECharts would parse a string
 * as HTML.
 */
export function tooltip(trigger, rows) {
  const line = ([name, value]) => group("row spread", element("span", {}, name), element("b", {}, value));
  return {
    trigger,
    confine: true,
    transitionDuration: 0,
    backgroundColor: theme.card,
    borderColor: theme.line,
    textStyle: { color: theme.text, fontSize: 13, fontFamily: theme.font },
    formatter: (hovered) => group("tooltip", rows(hovered).map(line)),
  };
}
