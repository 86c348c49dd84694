/** Code shared by all charts: the theme, axes, tooltips and resizing. */
import * as echarts from "../webjars/echarts/dist/echarts.esm.min.js";
import { button, element, group } from "./dom.js";
import { direction, distinctClips, ticks } from "./format.js";

const darkMode = matchMedia("(prefers-color-scheme: dark)");

function readTheme() {
  const style = getComputedStyle(document.body);
  const names = ["text", "muted", "faint", "line", "edge", "card", "accent", "bad", "series"];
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
export function createChart(signal, attributes, options, listeners = {}) {
  const node = element("div", { class: "chart", role: "img", ...attributes });
  let plot = null;

  function init() {
    const created = echarts.init(node);
    for (const [event, listener] of Object.entries(listeners)) created.on(event, listener);
    return created;
  }

  function draw() {
    if (signal.aborted || node.clientWidth === 0) return;
    plot ??= init();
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

/** The option that lets the wheel or a pinch zoom both axes of a chart, and a drag move them. */
export const ZOOMABLE = ["xAxisIndex", "yAxisIndex"].map((axis) => ({ type: "inside", [axis]: 0, filterMode: "none" }));

/** A zoomable chart in a frame with its zoom buttons. `centre` returns the point to zoom in on, if there is one. */
export function withZoomButtons(chart, centre = () => null) {
  function zoom(factor) {
    const batch = chart
      .plot()
      .getOption()
      .dataZoom.map(({ start, end, startValue, endValue }, axis) => {
        const at = centre() ? (centre()[axis] - startValue) / (endValue - startValue) : 0.5;
        const span = Math.min(100, (end - start) * factor);
        const middle = start + (end - start) * (at >= 0 && at <= 1 ? at : 0.5);
        const from = Math.max(0, Math.min(100 - span, middle - span / 2));
        return { dataZoomIndex: axis, start: from, end: from + span };
      });
    chart.plot().dispatchAction({ type: "dataZoom", batch });
  }
  const buttons = [
    ["+", "Zoom in", 0.5],
    ["−", "Zoom out", 2],
    ["⤢", "Show all", Infinity],
  ].map(([sign, title, factor]) => button(sign, { title, "aria-label": title, onclick: () => zoom(factor) }));
  return group("zoomable", chart.node, group("zoom", buttons));
}

const DIGIT_WIDTH = 6.5;
export const LETTER_WIDTH = 7.5;
const MIN_TITLE_LENGTH = 12;
/** The pixels of a side that are not for an axis's name: the labels of the other axis, and "(maximise)". */
const TITLE_MARGIN = 130;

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

/** Where a point is on a plot of two objectives, which are given by index. */
export const positionOf = (objectives, pair, point) => pair.map((k) => objectives[k].shown(point.objectives[k]));

/** The axes of such a plot, in an element of this size. */
export function objectiveAxes(objectives, pair, points, { clientWidth, clientHeight }) {
  const titles = objectives.map(({ title }) => title);
  const names = [clientWidth, clientHeight].map((pixels) =>
    distinctClips(titles, Math.max(MIN_TITLE_LENGTH, Math.floor((pixels - TITLE_MARGIN) / LETTER_WIDTH))),
  );
  const [across, up] = pair.map((k, side) => [
    `${names[side][k]} (${direction(objectives[k])})`,
    points.map((point) => objectives[k].shown(point.objectives[k])),
  ]);
  return { xAxis: horizontalAxis(...across), ...verticalAxis(...up) };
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
