/** A solution that is a selection: how much of each limit it uses, and its items. */
import { element, group, scrolling, styled, table } from "../dom.js";
import { distinctClips, exact, itemCount } from "../format.js";
import { withUnit } from "../units.js";

/** The items of a larger knapsack are listed by name alone, without loading their values. */
const MAX_TABULATED_ITEMS = 2000;
const MAX_HEADING_LENGTH = 30;
const MAX_NAMED_DIFFERENCES = 4;

export async function selectionView(api, instance) {
  const { labels, problem, size } = instance;
  const data =
    problem === "knapsack" && size <= MAX_TABULATED_ITEMS && (await api.get(`instances/${instance.id}/data`));
  const node = group("solution");
  const chosenIn = (solution) => labels.map((_, index) => index).filter((index) => solution[index] === 1);

  function itemTable(chosen) {
    const all = [...data.objectives, ...data.constraints];
    const columns = all.filter(({ name }, at) => all.findIndex((other) => other.name === name) === at);
    const names = columns.map(({ name }) => name);
    const headings = distinctClips(names, MAX_HEADING_LENGTH).map((name, k) =>
      element("span", { title: names[k] }, name),
    );
    const rows = table("The chosen items", ["Item", ...headings], columns.length);
    rows.show(
      chosen.map((index) => [
        labels[index],
        ...columns.map(({ values, unit }) => withUnit(exact(values[index]), unit)),
      ]),
    );
    return rows.node;
  }

  const chips = (chosen) =>
    scrolling(
      "The chosen ones",
      element(
        "ul",
        { class: "chips" },
        chosen.map((index) => element("li", {}, labels[index])),
      ),
    );

  return {
    node,

    describe: ({ solution }) =>
      `${exact(chosenIn(solution).length)} of ${itemCount(instance)} ${problem === "knapsack" ? "chosen" : "set to 1"}`,

    difference(from, to) {
      const only = (verb, first, second) => {
        const names = chosenIn(first.solution)
          .filter((index) => second.solution[index] === 0)
          .map((index) => labels[index]);
        const more = names.length - MAX_NAMED_DIFFERENCES;
        const list = names.slice(0, MAX_NAMED_DIFFERENCES).join("; ") + (more > 0 ? ` and ${more} more` : "");
        return list && `${verb} ${list}.`;
      };
      return `${only("Adds", to, from)} ${only("Drops", from, to)}`;
    },

    show({ solution, constraints }) {
      const items = (data ? itemTable : chips)(chosenIn(solution));
      items.id = "items";
      node.replaceChildren(...(constraints ? [limits(constraints, data)] : []), items);
    },
  };
}

/** A bar for each limit, with a mark at each bound. `data` has their units, if it was loaded. */
function limits(constraints, data) {
  const rows = constraints.map(({ name, value, min, max }, at) => {
    const amount = (number) => withUnit(exact(number), data.constraints?.[at].unit);
    const bounds = [min, max].filter((bound) => bound != null);
    const [least, most] = [Math.min(0, value, ...bounds), Math.max(0, value, ...bounds)];
    const share = (number) => `${(100 * (number - least)) / (most - least || 1)}%`;
    const wanted =
      min === max
        ? `exactly ${amount(min)}`
        : [min != null && `at least ${amount(min)}`, max != null && `at most ${amount(max)}`]
            .filter(Boolean)
            .join(", ");
    const bar = group(
      "gauge",
      styled(group("used"), { width: share(value) }),
      bounds.map((bound) => styled(group("mark"), { left: share(bound) })),
    );
    const words = element(
      "span",
      {},
      element("b", {}, amount(value)),
      element("span", { class: "muted" }, ` · ${wanted}`),
    );
    return element("li", {}, element("span", {}, name), bar, words);
  });
  return Object.assign(scrolling("The use of each limit", element("ul", {}, rows)), { id: "limits" });
}
