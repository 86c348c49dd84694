/** Ties the front, the preferences and the chosen solution together. */
import { coalesced, hasEnded } from "../api.js";
import { range } from "../chart.js";
import { alertBox, group } from "../dom.js";
import { counted, exact } from "../format.js";
import { frontCard } from "./front.js";
import { preferencesCard } from "./preferences.js";
import { solutionCard } from "./solution.js";

/** The maximum number of plotted points. More would look the same and make the plot slow. */
const SAMPLE_SIZE = 3000;

/** `onPair` is called with the indices of the two plotted objectives when they change. */
export function frontExplorer(api, path, instance, maps, onPair) {
  const refusal = alertBox();
  const front = frontCard(api.signal, instance.objectives, { onPick: pick, onStep: step, onPair });
  const preferences = preferencesCard(instance.objectives, refusal.node, () => {
    wanted = null;
    refusal.attempt(update);
  });
  const solution = solutionCard(instance, maps, step);

  let job = null;
  /** Samples of the whole front and of the points within the bounds, both from the same version of the front. */
  let whole = null;
  let bounded = null;
  /** The state of the job and the bounds that those samples were taken for. */
  let sampledAt = null;
  let boundedBy = null;
  /** The point that the user picked, or null to follow the recommendation. */
  let wanted = null;
  let chosen = null;

  const sample = (parameters) => api.get(`${path}/front`, { sample: SAMPLE_SIZE, limit: SAMPLE_SIZE, ...parameters });

  const update = coalesced(async () => {
    if (!job) return;
    if (sampledAt !== job) {
      const current = job;
      whole = current.progress.frontSize > 0 ? await sample() : { items: [] };
      [sampledAt, boundedBy] = [current, null];
    }
    const bounds = preferences.bounds();
    if (boundedBy !== JSON.stringify(bounds)) {
      const limited = whole.items.length > 0 && (bounds.min || bounds.max);
      bounded = limited ? await sample({ ...bounds, version: whole.version }) : whole;
      boundedBy = JSON.stringify(bounds);
      preferences.showRanges(whole.items);
      front.show(
        bounded.items,
        limited ? whole.items : [],
        caption(job, whole.items.length, limited && bounded.items.length),
      );
    }
    await choose(bounds);
  });

  async function choose(bounds) {
    const [point, { version, items }] = [wanted, bounded];
    if (items.length === 0) chosen = null;
    else if (!point)
      chosen = await api.get(`${path}/recommendation`, { weights: preferences.weights(), ...bounds, version });
    else chosen = await api.get(`${path}/front/${nearest(items, point).index}`, { version });
    front.highlight(chosen);
    preferences.showChoice(chosen, point !== null);
    solution.show(chosen, point !== null);
  }

  function pick(point) {
    wanted = point;
    refusal.attempt(update);
  }

  /** Moves to the next plotted point, or the previous one. */
  function step(direction) {
    if (!chosen || bounded.items.length === 0) return;
    const from = (wanted ? nearest(bounded.items, wanted) : chosen).index;
    const next =
      direction > 0
        ? bounded.items.find(({ index }) => index > from)
        : bounded.items.findLast(({ index }) => index < from);
    if (next) pick(next);
  }

  return {
    node: group("stack", group("columns wide-first", front.node, preferences.node), solution.node),
    bounds: preferences.bounds,

    /** Loads the latest front. Bounds that the service refuses are shown beside them, and do not end the polling. */
    async refresh(latest) {
      job = latest;
      await update().catch((failure) => {
        if (failure.status !== 400) throw failure;
        refusal.show(failure.message);
      });
    },
  };
}

/**
 * The point nearest to the user's pick. Picks are tracked by value, because a running search renumbers and replaces its
 * points.
 */
function nearest(points, { objectives }) {
  const spans = objectives
    .map((_, k) => range(points.map((point) => point.objectives[k])))
    .map(([least, most]) => most - least || 1);
  const distance = (point) => Math.hypot(...objectives.map((value, k) => (point.objectives[k] - value) / spans[k]));
  return points.reduce((best, point) => (distance(point) < distance(best) ? point : best));
}

/** `within` is how many plotted points meet the bounds, or false if there are no bounds. */
function caption(job, plotted, within) {
  if (plotted === 0) {
    if (hasEnded(job)) return "This job ended without a solution.";
    return job.status === "queued" ? "Waiting in the queue…" : "Looking for the first solutions…";
  }
  if (within === 0) return "No point is within these bounds.";
  const shown = within
    ? `${counted(within, "point")}${within < SAMPLE_SIZE ? "" : " or more"} within the bounds`
    : plotted < SAMPLE_SIZE
      ? counted(plotted, "point")
      : `A spread of ${exact(plotted)} of the ${exact(job.progress.frontSize)} points`;
  return `${shown}, coloured by subregion. Click a point to see its solution.`;
}
