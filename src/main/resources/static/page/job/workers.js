/** Each worker's state, in its subregion's colour. */
import { colourOf, onThemeChange } from "../chart.js";
import { card, muted, swatch, table } from "../dom.js";
import { exact, measure, short } from "../format.js";

const MAX_WORKERS = 10_000;

export function workersCard(api, path) {
  const rows = table("Workers", ["Worker", "Weights", "Phase", "Evaluations", "Archive"], 2);
  const phases = muted();
  let workers = [];
  let ended = false;

  function draw() {
    const counts = new Map();
    for (const { phase } of workers) counts.set(phase, (counts.get(phase) ?? 0) + 1);
    const tally = [...counts].map(([phase, count]) => `${count} ${phase}`).join(" · ");
    phases.textContent = workers.length === 0 ? "None has started" : ended ? `At the end: ${tally}` : tally;
    rows.show(
      workers.map(({ index, weights, phase, evaluations, archiveSize }) => [
        [swatch(colourOf(index)), index],
        weights?.map((weight) => measure(weight, 2)).join(", ") || "–",
        phase,
        short(evaluations),
        exact(archiveSize),
      ]),
    );
  }
  onThemeChange(draw, api.signal);

  return {
    node: card("workers", "Workers", phases, rows.node),
    async refresh(jobEnded) {
      ended = jobEnded;
      workers = (await api.get(`${path}/subregions`, { limit: MAX_WORKERS })).items;
      draw();
    },
  };
}
