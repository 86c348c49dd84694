/** Ties the front, the preferences and the chosen solution together. */
import { coalesced, hasEnded } from "../api.js";
import { range } from "../chart.js";
import { alertBox, element } from "../dom.js";
import { counted, exact } from "../format.js";
import { readChoice, writeChoice } from "./address.js";
import { frontCard } from "./front.js";
import { preferencesForm } from "./preferences.js";

/** The maximum number of points in a sample. More would look the same and make the plot slow. */
const SAMPLE_SIZE = 3000;
const KEY_STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** `onPair` is called with the indices of the two plotted objectives when they change. */
export function frontExplorer(api, path, objectives, solution, onPair) {
  const refusal = alertBox();
  const choice = readChoice(objectives.length);

  let job = null;
  /** Samples of the whole front and of the points within the bounds, both from the same version of the front. */
  let whole = null;
  let bounded = null;
  /** The state of the job, and the bounds and zoom, that those samples were taken for. */
  let sampledAt = null;
  let sampledFor = null;
  /** The zoomed part of the plot, as a least and a greatest value for some objectives. */
  let zoomed = null;
  /** The values of the point that the user picked, or null to follow the recommendation; and of the one to compare it with. */
  let { pick, compare } = choice;
  let chosen = null;
  let compared = null;

  const change = (action) => (argument) => {
    action(argument);
    refusal.attempt(update);
  };
  const preferences = preferencesForm(
    objectives,
    choice,
    change(() => (pick = null)),
  );
  const front = frontCard(api.signal, objectives, [preferences.node, refusal.node], {
    onPick: change((point) => (pick = point.objectives)),
    onZoom: change((window) => (zoomed = window)),
    onBound: preferences.setBounds,
    onPair,
  });
  solution.listen({ onStep: change(step), onCompare: change(() => (compare = compare ? null : chosen.objectives)) });

  const sample = (parameters) => api.get(`${path}/front`, { sample: SAMPLE_SIZE, limit: SAMPLE_SIZE, ...parameters });

  const update = coalesced(async () => {
    if (!job) return;
    if (sampledAt !== job) {
      const current = job;
      whole = current.progress.frontSize > 0 ? await sample() : { items: [] };
      [sampledAt, sampledFor] = [current, null];
    }
    const bounds = preferences.bounds();
    const window = whole.items.length === SAMPLE_SIZE ? zoomed : null;
    if (sampledFor !== JSON.stringify([bounds, window])) {
      await resample(bounds, window);
      sampledFor = JSON.stringify([bounds, window]);
    }
    await choose(bounds);
    if (!api.signal.aborted) writeChoice({ pick, compare, weights: preferences.weights(), ...bounds });
  });

  async function resample(bounds, window) {
    const { version } = whole;
    const limited = whole.items.length > 0 && Boolean(bounds.min || bounds.max);
    const within = limited ? await sample({ ...bounds, version }) : whole;
    // A sample of a large front is too thin to zoom into, so the zoomed part gets one of its own.
    const closer = window && preferences.bounds(window);
    const more = closer ? (await sample({ ...closer, version })).items : [];
    const byIndex = new Map([...within.items, ...more].map((point) => [point.index, point]));
    bounded = { version, items: [...byIndex.values()].sort((a, b) => a.index - b.index) };
    preferences.showRanges(whole.items);
    front.show({
      points: bounded.items,
      excluded: limited ? whole.items : [],
      caption: caption(job, objectives, whole.items.length, limited && within.items.length),
    });
  }

  async function choose(bounds) {
    const { version, items } = bounded;
    const [picked, other] = [pick, compare];
    if (items.length === 0) chosen = null;
    else if (picked) chosen = await find(picked, items, bounds);
    else chosen = await api.get(`${path}/recommendation`, { weights: preferences.weights(), ...bounds, version });
    compared = chosen && other ? await find(other, whole.items, {}) : null;
    front.highlight(chosen, compared);
    preferences.showChoice(chosen);
    solution.show(chosen, picked !== null, compared);
  }

  /** The point with these values or, since a running search replaces its points, the nearest of the sampled ones. */
  async function find(values, among, bounds) {
    const { version } = bounded;
    let point = nearest(among, values);
    const inBounds = values.every(
      (value, k) => value >= (bounds.min?.[k] ?? value) && value <= (bounds.max?.[k] ?? value),
    );
    if (String(point.objectives) !== String(values) && among.length >= SAMPLE_SIZE && inBounds) {
      point = (await api.get(`${path}/front`, { min: values, max: values, version })).items[0] ?? point;
    }
    return api.get(`${path}/front/${point.index}`, { version });
  }

  /** Moves to the next point of the open view, or the previous one. */
  function step(direction) {
    if (!chosen || bounded.items.length === 0) return;
    const points = front.pointsInOrder();
    const next = points[points.indexOf(nearest(points, pick ?? chosen.objectives)) + direction];
    if (!next) return;
    pick = next.objectives;
    front.reveal(next);
  }

  function onkeydown(event) {
    if (!(event.key in KEY_STEPS) || event.altKey || event.target.matches("input, select, .scroll:not(#points)"))
      return;
    event.preventDefault();
    change(step)(KEY_STEPS[event.key]);
  }

  return {
    node: element("div", { class: "workspace", onkeydown }, front.node, solution.node),
    bounds: () => preferences.bounds(),
    colourBySubregion: front.colourBySubregion,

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

function nearest(points, values) {
  const spans = values
    .map((_, k) => range(points.map((point) => point.objectives[k])))
    .map(([least, most]) => most - least || 1);
  const distance = (point) => Math.hypot(...values.map((value, k) => (point.objectives[k] - value) / spans[k]));
  return points.reduce((best, point) => (distance(point) < distance(best) ? point : best));
}

/** `within` is how many plotted points meet the bounds, or false if there are no bounds. */
function caption(job, objectives, plotted, within) {
  if (plotted === 0) {
    if (hasEnded(job)) return "This job ended without a solution.";
    return job.status === "queued" ? "Waiting in the queue…" : "Looking for the first solutions…";
  }
  if (within === 0) return "No point is within these bounds.";
  if (plotted === 1) {
    if (!hasEnded(job)) return "One solution so far.";
    return objectives.length === 1
      ? "With one objective there is nothing to trade off. This is the best solution found."
      : "The objectives agree: one solution is the best found in all of them, so there is nothing to trade off.";
  }
  const shown = within
    ? `${counted(within, "point")}${within < SAMPLE_SIZE ? "" : " or more"} within the bounds`
    : plotted < SAMPLE_SIZE
      ? counted(plotted, "point")
      : `A spread of ${exact(plotted)} of the ${exact(job.progress.frontSize)} points`;
  return `${shown}.`;
}
