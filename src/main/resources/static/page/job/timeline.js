/** Each route's stops in order. Where there are times, a bar for each shows its window, its service and its lateness. */
import { colourOf, onThemeChange, range } from "../chart.js";
import { element, group, muted, scrolling, styled, swatch } from "../dom.js";
import { counted, exact } from "../format.js";
import { clock, quantity, rounded } from "../units.js";

/** More rows would make moving from point to point slow. The downloads have them all. */
const MAX_ROWS = 400;

/** A call's name, with what the vehicle does there unless that is plain. */
const callName = ({ label, activity }) => (activity === "reload" ? `Reload at ${label}` : label);

export function timeline(signal, { costs, objectives, fleet, timeUnit }) {
  const quantities = (costs ?? objectives).map(quantity);
  const duration = quantity({ name: "duration", unit: timeUnit });
  const node = scrolling("The stops in order");
  node.id = "stops";
  let routes = [];
  let unserved = [];

  /** What a route of the full form has besides its costs. */
  function vehicleFacts({ stops, worktime, rates, capacity }) {
    const peak = capacity?.map((_, dimension) => range(stops.map(({ onBoard }) => onBoard[dimension]))[1]);
    return [
      ...(worktime == null ? [] : [`worktime ${duration.amount(worktime)}`]),
      ...Object.entries(rates).map(([name, value]) => `${name} ${exact(rounded(value))}`),
      ...(peak ? [`load up to ${peak.map((most, k) => `${exact(most)} of ${exact(capacity[k])}`).join(", ")}`] : []),
    ];
  }

  function heading(driven, route, columns) {
    const { vehicle, load, costs: sums, stops, colour } = driven;
    const facts = [
      ...(fleet ? [counted(stops.length - (fleet.closed ? 2 : 1), "stop")] : []),
      ...(vehicle ? [counted(stops.filter(({ activity }) => activity === "stop").length, "stop")] : []),
      ...quantities.map((cost, k) => (cost.amount(1) === "1" ? `${cost.name} ` : "") + cost.amount(sums[k])),
      ...(fleet && load > 0 ? [`load ${exact(load)}${fleet.capacity ? ` of ${exact(fleet.capacity)}` : ""}`] : []),
      ...(vehicle ? vehicleFacts(driven) : []),
    ];
    const name = vehicle?.replace(/^\d+$/, "Vehicle $&") ?? (fleet ? `Vehicle ${route + 1}` : "Route");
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
          latest != null && begin > latest && bar("late", latest, begin),
          bar("service", begin, departure, { background: colourOf(colour) }),
        ),
      ),
      element(
        "td",
        { class: "number lateness" },
        stop.lateness > 0 &&
          `${duration.amount(stop.lateness >= 10 ? Math.round(stop.lateness) : Number(stop.lateness.toPrecision(2)))} late`,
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
          element("td", { class: "stop" }, callName(stop)),
          timed ? times(stop, each.colour, span) : leg(stop, at),
        ),
      );
      return rows.length > 0 ? [element("tbody", {}, heading(each, route, timed ? 4 : 2), rows)] : [];
    });
    const leftOut = unserved.map(({ label }) => label);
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
    show(latestRoutes, latestUnserved) {
      routes = latestRoutes;
      unserved = latestUnserved;
      draw();
    },
  };
}
