/** The plotted points as a table, which sorts by any objective. */
import { button, table } from "../dom.js";

export function pointTable(objectives, state, { onPick }) {
  /** The objective to sort by, or null for the front's own order, and 1 for rising or -1 for falling. */
  let [sortedBy, order] = [null, 1];
  let shown = [];

  function sortBy(k) {
    [sortedBy, order] = [k, sortedBy === k ? -order : 1];
    rows.node.querySelectorAll("th").forEach((heading, column) => {
      heading.ariaSort = column - 1 !== k ? null : order > 0 ? "ascending" : "descending";
    });
    draw();
  }

  const headings = objectives.map(({ title }, k) => button(title, { class: "sort", onclick: () => sortBy(k) }));
  const rows = table("The points", ["Point", ...headings], objectives.length);
  rows.node.id = "points";
  rows.node.classList.add("view");
  rows.body.addEventListener("click", ({ target }) => onPick(shown[target.closest("tr").sectionRowIndex]));

  function draw() {
    const key = (point) => (sortedBy === null ? point.index : point.objectives[sortedBy]);
    shown = state.points.toSorted((a, b) => order * (key(a) - key(b)));
    rows.show(
      shown.map(({ index, objectives: values }) => [
        button(index, { class: "quiet", "aria-label": `Point ${index}` }),
        ...objectives.map(({ number }, k) => number(values[k])),
      ]),
    );
    highlight();
  }

  function highlight() {
    [...rows.body.rows].forEach((row, at) => {
      row.ariaCurrent = shown[at].index === state.chosen?.index ? "true" : null;
    });
  }

  /** Scrolls the table, and not the page, until a point's row is below the header and above the foot. */
  function reveal(point) {
    const row = rows.body.rows[shown.indexOf(point)];
    const top = row.offsetTop - rows.body.rows[0].offsetTop;
    const bottom = row.offsetTop + row.offsetHeight - rows.node.clientHeight;
    rows.node.scrollTop = Math.min(top, Math.max(bottom, rows.node.scrollTop));
  }

  return { node: rows.node, draw, highlight, reveal, pointsInOrder: () => shown };
}
