/** A weight and bounds for each objective, beside the value that the chosen point has on it. */
import { range } from "../chart.js";
import { element, input, numberInput, table } from "../dom.js";
import { distinctClips } from "../format.js";
import { rounded } from "../units.js";

const EVEN_WEIGHT = 50;
const MAX_NAME_LENGTH = 34;

/** `initial` has the lists `weights`, `min` and `max`, each of which may be null. */
export function preferencesForm(objectives, initial, onChange) {
  const rows = objectives.map((objective, k) => {
    const labelled = (control, label) => Object.assign(control, { ariaLabel: `${objective.name}: ${label}` });
    const weight = labelled(input("range", "weight", null, { min: 1, max: 99, value: EVEN_WEIGHT }), "importance");
    const [min, max] = [
      ["min", "at least"],
      ["max", "at most"],
    ].map(([side, label]) => {
      const bound = initial[side]?.[k];
      return Object.assign(labelled(numberInput(side), label), { value: bound == null ? "" : objective.shown(bound) });
    });
    weight.value = initial.weights?.[k] ?? EVEN_WEIGHT;
    return { value: element("b", { class: "value" }, "–"), weight, min, max };
  });
  const reset = element("button", { type: "reset", class: "quiet" }, "Reset");
  const grid = table("Weights and bounds", [reset, "Chosen", "Importance", "At least", "At most"], 0);
  const titles = objectives.map(({ title }) => title);
  const names = distinctClips(titles, MAX_NAME_LENGTH).map((name, k) => element("span", { title: titles[k] }, name));
  grid.show(rows.map(({ value, weight, min, max }, k) => [names[k], value, weight, min, max]));
  const node = element(
    "form",
    {
      id: "choose",
      hidden: true,
      oninput: onChange,
      onsubmit: (event) => event.preventDefault(),
      // The reset event fires before the fields are reset, so defer the update.
      onreset: () => setTimeout(onChange),
    },
    grid.node,
  );

  /** The sampled points of the front. */
  let points = [];

  /** A typed bound in the API's units. It includes the points that are shown, rounded, with the typed value. */
  function typed(k, side) {
    const { shown, fromShown } = objectives[k];
    const bound = rows[k][side].valueAsNumber;
    const alike = points.map((point) => point.objectives[k]).filter((value) => rounded(shown(value)) === bound);
    return Math[side](fromShown(bound), ...alike);
  }

  /** One side's bounds in the API's units, with null for none, or null if there is none at all. */
  function list(side, tighter, window) {
    const bounds = objectives.map(({ fromShown }, k) => {
      const given = [typed(k, side), fromShown(window[k]?.[side === "min" ? 0 : 1])].filter(Number.isFinite);
      return given.length === 0 ? null : tighter(...given);
    });
    return bounds.some((bound) => bound !== null) ? bounds : null;
  }

  return {
    node,

    weights() {
      const weights = rows.map(({ weight }) => weight.valueAsNumber);
      return weights.every((weight) => weight === EVEN_WEIGHT) ? null : weights;
    },

    /** `window` narrows them further, with a least and a greatest shown value for some objectives. */
    bounds: (window = {}) => ({ min: list("min", Math.max, window), max: list("max", Math.min, window) }),

    setBounds(k, [least, most]) {
      [rows[k].min.value, rows[k].max.value] = [least, most];
      onChange();
    },

    showRanges(latest) {
      points = latest;
      node.hidden = points.length === 0;
      node.classList.toggle("single", points.length === 1);
      rows.forEach(({ min, max }, k) => {
        const ends = range(points.map((point) => point.objectives[k]));
        [min.placeholder, max.placeholder] = ends.map(objectives[k].shown).map(rounded);
      });
    },

    showChoice(point) {
      rows.forEach(({ value }, k) => {
        value.textContent = point ? objectives[k].number(point.objectives[k]) : "–";
        value.title = point?.objectives[k] ?? "";
      });
    },
  };
}
