/** The front's card. It shows one view of the points at a time: a scatter plot, parallel coordinates or a table. */
import { button, card, group, muted } from "../dom.js";
import { parallelView } from "./parallel.js";
import { pointTable } from "./point-table.js";
import { scatterView } from "./scatter.js";

/** `below` are nodes for the foot of the card. */
export function frontCard(signal, objectives, below, listeners) {
  /** What every view draws. `excluded` are the points outside the bounds, which are grey and cannot be picked. */
  const state = { points: [], excluded: [], chosen: null, compared: null, bySubregion: false };
  const views = [
    ["plot", "Plot", scatterView(signal, objectives, state, listeners)],
    ...(objectives.length > 2 ? [["all", "All objectives", parallelView(signal, objectives, state, listeners)]] : []),
    ["table", "Table", pointTable(objectives, state, listeners)],
  ].map(([id, label, view]) => {
    const tab = button(label, { id: `view-${id}`, onclick: () => open(view) });
    return Object.assign(view, { tab });
  });
  let current = views[0];
  const tabs = group(
    "tabs",
    views.map(({ tab }) => tab),
  );
  const caption = muted();
  let text = "";

  function open(view) {
    current = view;
    const choice = Math.max(state.points.length, state.excluded.length) > 1;
    for (const { node, tab } of views) {
      node.hidden = node !== view.node || !choice;
      tab.setAttribute("aria-pressed", node === view.node);
    }
    tabs.hidden = !choice;
    caption.textContent = state.points.length > 1 ? `${text} ${view.hint ?? "Click one to see its solution."}` : text;
    caption.className = choice ? "muted" : "alone";
    if (choice) view.draw();
  }
  open(current);

  const nodes = views.map(({ node }) => node);
  return {
    node: card("front", "Trade-offs", tabs, nodes, caption, below),
    pointsInOrder: () => current.pointsInOrder?.() ?? state.points,
    reveal: (point) => current.reveal?.(point),

    show({ points, excluded, caption: latest }) {
      Object.assign(state, { points, excluded });
      text = latest;
      open(current);
    },

    highlight(chosen, compared) {
      Object.assign(state, { chosen, compared });
      if (!signal.aborted) current.highlight();
    },

    colourBySubregion(on) {
      state.bySubregion = on;
      open(current);
    },
  };
}
