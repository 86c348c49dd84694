/** The trajectory tree: a line from every accepted solution to the one that it came from. */
import { colourOf, createChart, objectiveAxes, positionOf, range, theme } from "../chart.js";
import { card, muted } from "../dom.js";
import { counted } from "../format.js";

const PAGE_SIZE = 10_000;

export function trajectoryCard(api, path, objectives) {
  let pair = [0, Math.min(1, objectives.length - 1)];
  let nodes = new Map();
  const caption = muted("The tree is drawn when the job ends.");
  const position = (node) => positionOf(objectives, pair, node);

  function options(size) {
    const all = [...nodes.values()];
    // One series per colour: ECharts draws a series in large mode as one single-coloured path, which keeps 200,000
    // lines fast.
    const byColour = new Map();
    for (const node of all.filter(({ parent }) => nodes.has(parent))) {
      const colour = colourOf(node.subregion);
      if (!byColour.has(colour)) byColour.set(colour, []);
      byColour.get(colour).push(2, ...position(nodes.get(node.parent)), ...position(node));
    }
    const [across, up] = [0, 1].map((axis) => range(all.map((node) => position(node)[axis])));
    const roots = all.filter(({ parent }) => parent == null);
    return {
      ...objectiveAxes(objectives, pair, all, size),
      series: [
        // A "lines" series does not extend the axes, so two invisible corner points set their range.
        { type: "scatter", symbolSize: 0, silent: true, data: [0, 1].map((end) => [across[end], up[end]]) },
        ...[...byColour].map(([color, segments]) => ({
          type: "lines",
          coordinateSystem: "cartesian2d",
          large: true,
          largeThreshold: 0,
          progressive: 0,
          silent: true,
          lineStyle: { color, width: 1, opacity: 0.75 },
          data: Float64Array.from(segments),
        })),
        {
          type: "scatter",
          z: 5,
          large: true,
          silent: true,
          symbolSize: roots.length > 50 ? 3 : 9,
          color: theme.text,
          data: roots.map(position),
        },
      ],
    };
  }

  const chart = createChart(
    api.signal,
    { class: "chart tall", hidden: true, "aria-label": "The trajectory tree" },
    options,
  );
  return {
    node: card("trajectory", "Trajectory tree", null, chart.node, caption),

    plot(objectivePair) {
      pair = objectivePair;
      chart.draw();
    },

    async load() {
      caption.textContent = "Loading…";
      const loaded = [];
      let page;
      do {
        page = await api.get(`${path}/trajectory`, { offset: loaded.length, limit: PAGE_SIZE });
        loaded.push(...page.items);
      } while (page.items.length > 0 && loaded.length < page.total);
      nodes = new Map(loaded.map((node) => [node.id, node]));
      caption.textContent =
        `${counted(nodes.size, "accepted solution")}, each joined to the one that it came from. Dots mark those with no parent.` +
        (page.truncated ? " The search accepted more than a job records." : "");
      chart.node.hidden = nodes.size === 0;
      chart.draw();
    },
  };
}
