/** The chosen point's solution: its stops by name and its tour on each map, or its variables. */
import { button, card, element, group, muted } from "../dom.js";
import { counted, exact } from "../format.js";
import { tourDrawing } from "./tour.js";

export function solutionCard(instance, maps, onStep) {
  const summary = muted();
  const body = group("solution");
  const tools = group(
    "row",
    button("‹ Previous", { id: "previous", class: "quiet", onclick: () => onStep(-1) }),
    button("Next ›", { id: "next", class: "quiet", onclick: () => onStep(1) }),
  );
  const node = card("solution", "Solution", tools, summary, body);
  node.hidden = true;
  const closed = instance.route?.closed ?? true;
  let shown = null;

  const chips = (tag, label, names) =>
    element(
      "div",
      { class: "scroll", role: "region", "aria-label": label, tabindex: 0 },
      element(
        tag,
        { class: "stops" },
        names.map((name) => element("li", {}, element("span", {}, name))),
      ),
    );

  function route({ solution }) {
    const stops = solution.map((city) => instance.labels[city]);
    return {
      words: `${closed ? "a round trip" : "an open route"} through ${counted(stops.length, "stop")}`,
      parts: () => [
        ...maps.map((map) => tourDrawing(map, solution, closed, instance.labels)),
        chips("ol", "The stops in order", stops),
      ],
    };
  }

  function selection({ solution }) {
    const names = instance.labels.filter((_, variable) => solution[variable] === 1);
    return {
      words: `${exact(names.length)} of ${counted(solution.length, "variable")} set to 1`,
      parts: () => [chips("ul", "The variables that are set to 1", names)],
    };
  }

  return {
    node,
    show(point, picked) {
      node.hidden = !point;
      if (!point) return;
      const { words, parts } = instance.solutionKind === "route" ? route(point) : selection(point);
      summary.textContent = `${picked ? "Picked" : "Recommended"}: point ${point.index}, ${words}.`;
      // Drawing the same solution again would scroll its list back to the top.
      if (point.solution.join() !== shown) body.replaceChildren(...parts());
      shown = point.solution.join();
    },
  };
}
