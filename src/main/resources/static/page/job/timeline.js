/** Each route's stops in order. Where there are times, a bar for each shows its window, its service and its lateness. */
import { colourOf, onThemeChange, range } from "../chart.js";
import { element, group, muted, scrolling, styled, swatch } from "../dom.js";
import { counted, exact } from "../format.js";
import { clock, quantity } from "../units.js";

/** More rows would make moving from point to point slow. The downloads have them all. */
const MAX_ROWS = 400;

export function timeline(signal, { labels, costs, objectives, fleet, timeUnit }) {
  const quantities = (costs ?? objectives).map(quantity);
  const lateness = quantity({ name: "lateness", unit: timeUnit });
  const node = scrolling("The stops in order");
  node.id = "stops";
  let routes = [];

  function heading({ load, costs: sums, stops, colour }, route, columns) {
    const facts = [
      ...(fleet ? [counted(stops.length - (fleet.closed ? 2 : 1), "stop")] : []),
      ...quantities.map((cost, k) => (cost.amount(1) === "1" ? `${cost.name} ` : "") + cost.amount(sums[k])),
      ...(load > 0 ? [`load ${exact(load)}${fleet.capacity ? ` of ${exact(fleet.capacity)}` : ""}`] : []),
    ];
    const name = fleet ? `Vehicle ${route + 1}` : "Route";
    const cell = element("th", { colspan: columns, scope: "rowgroup" }, swatch(colourOf(colour)), name, " ");
    cell.append(element("span", { class: "muted" }, facts.join(" · ")));
    return element("tr", {}, cell);
  }

  function times(stop, colour, [first, last]) {
    const share = (time) => `${(100 * Math.max(0, Math.min(1, (time - first) / (last - first || 1)))).toFixed(2)}%`;
    const bar = (className, from, to, styles) =>
      styled(element("span", { class: className }), { left: share(from), right: share(first + last - to), ...styles });
    const { arrival, begin, departure, earliest, latest } = stop;
    const hasWindow = earliest != null || latest != null;
    const window =
      hasWindow && `Window ${[earliest, latest].map((end) => (end == null ? "" : clock(end, timeUnit))).join("–")}`;
    return [
      element("td", { class: "number" }, clock(arrival, timeUnit)),
      element(
        "td",
        { class: "times", title: window },
        group(
          "track",
          hasWindow && bar("window", earliest ?? first, latest ?? last),
          stop.lateness > 0 && bar("late", latest, begin),
          bar("service", begin, departure, { background: colourOf(colour) }),
        ),
      ),
      element(
        "td",
        { class: "number lateness" },
        stop.lateness > 0 &&
          `${lateness.amount(stop.lateness >= 10 ? Math.round(stop.lateness) : Number(stop.lateness.toPrecision(2)))} late`,
      ),
    ];
  }

  function draw() {
    const calls = routes.flatMap(({ stops }) => stops);
    const timed = calls[0]?.arrival != null;
    const span = timed && range(calls.flatMap(({ arrival, departure }) => [arrival, departure]));
    const leg = ({ costs: legCosts }, at) =>
      element("td", { class: "number" }, at > 0 && quantities[0].amount(legCosts[0]));
    let room = MAX_ROWS;
    const bodies = routes.flatMap((each, route) => {
      const stops = each.stops.slice(0, Math.max(0, room));
      room -= stops.length;
      const rows = stops.map((stop, at) =>
        element(
          "tr",
          {},
          element("td", { class: "stop" }, stop.label),
          timed ? times(stop, each.colour, span) : leg(stop, at),
        ),
      );
      return rows.length > 0 ? [element("tbody", {}, heading(each, route, timed ? 4 : 2), rows)] : [];
    });
    const visited = new Set(calls.map(({ index }) => index));
    const leftOut = fleet ? labels.filter((_, place) => !visited.has(place) && place !== fleet.depot) : [];
    node.replaceChildren(
      ...[
        timed && key(span),
        element("table", { class: "timeline" }, bodies),
        calls.length > MAX_ROWS && muted(`The first ${MAX_ROWS} stops are listed. The sheet has them all.`),
        leftOut.length > 0 &&
          muted(`Left out: ${leftOut.slice(0, MAX_ROWS).join(", ")}${leftOut.length > MAX_ROWS ? ", …" : ""}`),
      ].filter(Boolean),
    );
  }

  const key = (span) =>
    element(
      "p",
      { class: "muted key" },
      `Arrivals, ${span.map((time) => clock(time, timeUnit)).join(" to ")}`,
      ["window", "service", "late"].map((part) => [element("span", { class: `swatch ${part}` }), part]),
    );

  onThemeChange(draw, signal);
  return {
    node,
    show(latest) {
      routes = latest;
      draw();
    },
  };
}
