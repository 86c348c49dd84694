/** Formats numbers, times and names for display. */

const formatter = (options) => new Intl.NumberFormat("en", options).format;

/** An objective's value or a count, with every digit. */
export const exact = formatter({ maximumSignificantDigits: 16 });

const compact = formatter({ notation: "compact", maximumSignificantDigits: 4 });

/** Four significant digits, for large counts. */
export const short = (value) => (value < 10_000 ? exact(value) : compact(value));

const rounded = (value, digits) => Number(value.toPrecision(digits));

const scientific = (value, digits) => rounded(value, digits).toExponential().replace("e+", "e");

/** Formats a value of any magnitude, such as a hypervolume or a p-value. */
export function measure(value, digits = 6) {
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6);
  return plain ? exact(rounded(value, digits)) : scientific(value, digits);
}

const compactTick = formatter({ notation: "compact", maximumSignificantDigits: 12 });

/**
 * Returns one label formatter for a whole axis, chosen by its `largest` magnitude. It keeps every digit, because
 * neighbouring ticks may differ only in the last.
 */
export function ticks(largest) {
  if (largest >= 1e9) return (value) => (value === 0 ? "0" : scientific(value, 12));
  return largest >= 1e4 ? compactTick : (value) => measure(value, 12);
}

export function duration(seconds) {
  if (seconds < 1) return `${measure(seconds * 1000, 3)} ms`;
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60
    ? `${minutes} min ${Math.floor(seconds % 60)} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export const moment = (time) =>
  new Date(time)
    .toLocaleString(undefined, { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" })
    .replaceAll(" ", "\u00a0");

export const counted = (count, one, many = `${one}s`) => `${exact(count)} ${count === 1 ? one : many}`;

/** Truncates a name with an ellipsis, for charts that have no room to wrap it. */
export function clip(text, length) {
  const characters = [...text.replace(/\s+/g, " ")];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : characters.join("");
}

/** Clips names as `clip` does, but leaves out their common beginning if they would otherwise look alike. */
export function distinctClips(names, length) {
  const differ = (clips) => new Set(clips).size === names.length;
  const plain = names.map((name) => clip(name, length));
  if (differ(plain)) return plain;
  const ends = names.map((name, k) => {
    const twins = names.filter((_, other) => plain[other] === plain[k]).map((twin) => [...twin]);
    if (twins.length === 1) return plain[k];
    const characters = [...name];
    const fork = characters.findIndex((character, at) => twins.some((twin) => twin[at] !== character));
    const from = Math.max(0, Math.min(fork < 0 ? characters.length : fork, characters.length - length + 1));
    return clip(`…${characters.slice(from).join("")}`, length);
  });
  return differ(ends) ? ends : plain.map((name, k) => `${k + 1}: ${name}`);
}

export const direction = (objective) => (objective.sense === "max" ? "maximise" : "minimise");

export function itemCount({ problem, solutionKind, size, stops }) {
  if (solutionKind === "selection") return counted(size, problem === "knapsack" ? "item" : "variable");
  return counted(stops?.length ?? (solutionKind === "routes" ? size - 1 : size), "stop");
}

export const jobName = (job) => job.spec.name || `Job ${job.id.slice(0, 8)}`;

export const experimentName = (experiment) => experiment.spec.name || `Experiment ${experiment.id.slice(0, 8)}`;
