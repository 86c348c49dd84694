/** A list of the latest jobs or experiments. */
import { alertBox, button, element, group, muted } from "../dom.js";
import { moment } from "../format.js";

const FIRST_PAGE = 8;
const LARGEST_PAGE = 10_000;

/** `kind` is "jobs" or "experiments". `filter` has query parameters. `name` and `facts` are functions that describe one item. */
export function recentList(api, { kind, filter, name, facts }) {
  const list = element("ul", { class: "recent" });
  const empty = muted("Nothing has run yet. A sample takes one click.");
  const refusal = alertBox();
  let limit = FIRST_PAGE;
  let shown = "";
  const more = button("Show more", {
    class: "quiet",
    onclick() {
      limit = Math.min(limit * 3, LARGEST_PAGE);
      refusal.attempt(refresh);
    },
  });
  empty.hidden = more.hidden = true;

  const row = (item) =>
    element(
      "li",
      {},
      element("a", { href: `#/${kind}/${item.id}` }, name(item)),
      element("span", { class: `status ${item.status}` }, item.status),
      muted([...facts(item), moment(item.createdAt)].join(" · ")),
    );

  /** Reloads the list, and resolves to the total number of items. */
  async function refresh() {
    const { items, total } = await api.get(kind, { ...filter, limit });
    empty.hidden = total > 0;
    more.hidden = items.length >= total;
    const latest = JSON.stringify(items);
    if (latest !== shown) {
      shown = latest;
      // Restore the keyboard focus after the rows are replaced.
      const focused = list.querySelector(":focus")?.href;
      list.replaceChildren(...items.map(row));
      [...list.querySelectorAll("a")].find((link) => link.href === focused)?.focus({ preventScroll: true });
    }
    return total;
  }

  return { node: group("", empty, list, more, refusal.node), refresh };
}
