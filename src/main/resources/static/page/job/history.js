/** A job's hypervolume over time. */
import { createChart, horizontalAxis, theme, tooltip, verticalAxis } from "../chart.js";
import { card, muted } from "../dom.js";
import { duration, exact, measure } from "../format.js";

export function historyCard(api, path) {
  let snapshots = [];
  const chart = createChart(api.signal, { "aria-label": "Hypervolume over time" }, () => ({
    xAxis: horizontalAxis("Seconds (logarithmic)", [], { type: "log" }),
    ...verticalAxis(
      "Hypervolume",
      snapshots.map(({ hypervolume }) => hypervolume),
    ),
    tooltip: tooltip("axis", ([{ dataIndex }]) => [
      ["Elapsed", duration(snapshots[dataIndex].elapsedSeconds)],
      ["Hypervolume", measure(snapshots[dataIndex].hypervolume, 8)],
      ["Points", exact(snapshots[dataIndex].frontSize)],
    ]),
    series: [
      {
        id: "hypervolume",
        type: "line",
        color: theme.accent,
        symbol: "circle",
        symbolSize: 5,
        data: snapshots.map(({ elapsedSeconds, hypervolume }) => [elapsedSeconds, hypervolume]),
      },
    ],
  }));

  const onlyOne = muted();
  return {
    node: card("history", "Hypervolume over time", null, chart.node, onlyOne),

    /** Reloads all snapshots: there are few, and a job that restarts after a crash replaces them. */
    async refresh() {
      const { items } = await api.get(`${path}/snapshots`);
      snapshots = items.filter(({ elapsedSeconds }) => elapsedSeconds > 0);
      chart.node.hidden = snapshots.length < 2;
      onlyOne.textContent = chart.node.hidden ? "The search has been too short for a curve." : "";
      chart.draw();
    },
  };
}
