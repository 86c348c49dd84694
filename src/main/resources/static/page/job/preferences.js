/** A weight and bounds for each objective, beside the value that the chosen point has on it. */
import { range } from "../chart.js";
import { card, element, field, group, muted } from "../dom.js";
import { direction, exact } from "../format.js";

export function preferencesCard(objectives, alert, onChange) {
  const rows = objectives.map(objectiveRow);
  const explanation = muted();
  const form = element(
    "form",
    {
      class: "stack",
      oninput: onChange,
      onsubmit: (event) => event.preventDefault(),
      // The reset event fires before the fields are reset, so defer the update.
      onreset: () => setTimeout(onChange),
    },
    rows.map(({ node }) => node),
  );
  form.id = "preferences";
  const reset = element("button", { type: "reset", class: "quiet", form: form.id }, "Reset");

  /** One input of every objective as a comma list for the API, such as "5,,7", or null if all are blank. */
  function list(side) {
    const values = rows.map((row) => row[side].value);
    return values.some(Boolean) ? values.join() : null;
  }

  return {
    node: card("choose", "Choose", reset, explanation, form, alert),
    weights: () => list("weight"),
    bounds: () => ({ min: list("min"), max: list("max") }),

    showRanges(points) {
      if (points.length === 0) return;
      rows.forEach(({ min, max }, k) => {
        [min.placeholder, max.placeholder] = range(points.map((point) => point.objectives[k])).map(String);
      });
    },

    showChoice(point, picked) {
      explanation.textContent = picked
        ? "The point that you picked. Move a slider to go back to the recommendation."
        : "The best balance for your weights and bounds. A larger weight matters more.";
      rows.forEach(({ value }, k) => (value.textContent = point ? exact(point.objectives[k]) : "–"));
    },
  };
}

function objectiveRow(objective) {
  const value = element("span", { class: "value" }, "–");
  const weight = element("input", { type: "range", name: "weight", min: 1, max: 99, value: 50 });
  const [min, max] = ["min", "max"].map((name) => element("input", { type: "number", name, step: "any" }));
  const node = element(
    "div",
    { class: "objective stack", role: "group", "aria-label": objective.name },
    group(
      "row spread",
      element("h3", {}, objective.name, " ", element("span", { class: "muted" }, direction(objective))),
      value,
    ),
    field("Weight", weight, "inline"),
    group("fields", field("Min", min, "inline"), field("Max", max, "inline")),
  );
  return { node, value, weight, min, max };
}
