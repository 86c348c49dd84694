/** The chosen point's card: its solution, how it compares with another, and its downloads. */
import { alertBox, button, card, element, group, muted } from "../dom.js";
import { tradeOff } from "../units.js";
import { isGeographic } from "./map.js";
import { routesView } from "./routes.js";
import { selectionView } from "./selection.js";

export async function solutionCard(api, { path, title }, instance, objectives) {
  const routed = instance.solutionKind !== "selection";
  const { maps } = routed ? await api.get(`instances/${instance.id}/coordinates`) : { maps: [] };
  const view = routed ? routesView(api.signal, instance, maps) : await selectionView(api, instance);
  let shown = null;

  const refusal = alertBox();
  const downloads = [
    ["Sheet", "csv"],
    ["Workbook", "xlsx"],
    ...(maps.some(isGeographic)
      ? [
          ["GPX", "gpx"],
          ["GeoJSON", "geojson"],
        ]
      : []),
  ].map(([label, extension]) =>
    refusal.action(`↓ ${label}`, { id: `solution-${extension}`, "aria-label": `Download as ${label}` }, () =>
      api.download(
        `${path}/front/${shown.index}/solution.${extension}`,
        { version: shown.version },
        `${title} solution.${extension}`,
      ),
    ),
  );
  const previous = button("‹", { id: "previous", "aria-label": "Previous point", title: "Previous point" });
  const next = button("›", { id: "next", "aria-label": "Next point", title: "Next point" });
  const compare = button("Compare", { id: "compare", title: "Keep this point, to compare others with it" });
  const tools = group("row buttons", previous, next, compare, downloads);
  const summary = muted();
  const comparison = element("p", { id: "comparison", class: "notice", role: "status" });
  const node = card("solution", "Solution", tools, summary, comparison, refusal.node, view.node);
  tools.hidden = view.node.hidden = true;

  function compared(point, other) {
    if (other.index === point.index) return "Kept for comparison. Now pick another point.";
    const difference = tradeOff(objectives, other.objectives, point.objectives);
    return `Compared with point ${other.index}: ${difference}. ${view.difference?.(other, point) ?? ""}`;
  }

  return {
    node,

    listen({ onStep, onCompare }) {
      previous.onclick = () => onStep(-1);
      next.onclick = () => onStep(1);
      compare.onclick = onCompare;
    },

    /** `other` is the point to compare it with, if there is one. */
    show(point, picked, other) {
      tools.hidden = view.node.hidden = !point;
      compare.ariaPressed = Boolean(other);
      comparison.textContent = other ? compared(point, other) : "";
      const how = picked ? "Picked" : "Recommended";
      summary.textContent = point ? `${how}: point ${point.index}, ${view.describe(point)}.` : "";
      // Drawing the same solution again would scroll its list back to the top.
      if (point && String(point.solution) !== (shown && String(shown.solution))) view.show(point);
      shown = point;
    },
  };
}
