/** An experiment's results on one instance: the curves, each variant's final values, and the significance tests. */
import { colourOf, onThemeChange } from "../chart.js";
import { card, element, field, group, muted, select, swatch, table } from "../dom.js";
import { measure } from "../format.js";
import { AXES, curvesChart } from "./curves.js";

const SIGNIFICANCE = 0.05;

function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const share = (value) => (Number.isFinite(value) ? value.toFixed(5) : "–");

export function instanceResults(signal, name, { variants, comparisons }) {
  const axis = select({ name: "axis", onchange: () => chart.draw() }, Object.entries(AXES));
  const chart = curvesChart(signal, variants, () => axis.value);
  const medians = new Map(variants.map((variant) => [variant.name, median(variant.normalizedHypervolumes)]));

  const finals = table("Final normalised hypervolume", ["Variant", "Runs", "Median", "Worst", "Best"], 3);
  const showFinals = () =>
    finals.show(
      variants.map(({ name: variant, jobIds, normalizedHypervolumes: values }, at) => [
        [swatch(colourOf(at)), variant],
        jobIds.flatMap((id, run) => [
          element("a", { href: `#/jobs/${id}`, "aria-label": `${variant}, run ${run + 1}` }, run + 1),
          " ",
        ]),
        ...[medians.get(variant), Math.min(...values), Math.max(...values)].map(share),
      ]),
    );
  showFinals();
  onThemeChange(showFinals, signal);

  function verdict({ first, second, pValue }) {
    const lead = medians.get(first) - medians.get(second);
    if (pValue == null || pValue >= SIGNIFICANCE || !lead)
      return element("span", { class: "muted" }, "Not significant");
    return element("b", {}, lead > 0 ? first : second);
  }
  const tests = table("Comparisons", ["First", "Second", "Better", "p-value"], 1);
  tests.show(
    comparisons.map((pair) => [
      pair.first,
      pair.second,
      verdict(pair),
      pair.pValue == null ? "–" : measure(pair.pValue, 3),
    ]),
  );
  tests.node.classList.add("comparisons");

  return card(
    null,
    name,
    field("Against", axis, "inline"),
    chart.node,
    muted("Each line is a variant's mean over its runs, and its band spans the quartiles."),
    group(
      "columns apart",
      group("stack", element("h3", {}, "Final normalised hypervolume"), finals.node),
      comparisons.length > 0 &&
        group(
          "stack",
          element("h3", {}, "Comparisons"),
          tests.node,
          muted(
            `Two-sided Wilcoxon signed-rank test on runs paired by seed. Where p < ${SIGNIFICANCE}, the higher median is better.`,
          ),
        ),
    ),
  );
}
