/** Shows values in the units that people use: kilometres for metres, minutes for seconds, and clock times. */
import { exact } from "./format.js";

/** For each unit of the API that is converted, the unit that is shown and how many of the first make one of it. */
const SHOWN_UNITS = new Map([
  ["metres", ["km", 1000]],
  ["seconds", ["minutes", 60]],
]);
const MINUTES_IN = { seconds: 1 / 60, minutes: 1, hours: 60 };

const UNITS = "\\p{Sc}|km|miles|minutes|hours|days|weeks|kg|tonnes";
/** Names that hold their own unit, as in "km", "total minutes", "tonnes of CO₂" and "Time (minutes)". */
const UNIT_FIRST = new RegExp(
  `^(?:total |(?<longest>longest ))?(?<named>${UNITS})(?: of)?(?: (?<remainder>.*))?$`,
  "u",
);
const UNIT_LAST = new RegExp(`^(?<remainder>.+) \\((?<named>${UNITS}|t|%)\\)$`, "u");

/** Plainer words for a fleet's objectives that are named after their measures. */
const MEASURES = { missed: "missed prize value", makespan: "time to finish" };

const AND = new Intl.ListFormat("en-GB");

/** A number with two decimal places, or with four digits if that is more. */
export const rounded = (value) => Number(Math.abs(value) >= 100 ? value.toFixed(2) : value.toPrecision(4));

/** As in "€12", "12%" and "12 km". */
export function withUnit(number, unit = "") {
  return /\p{Sc}/u.test(unit)
    ? number.replace(/(?=\d)/, () => unit)
    : `${number}${unit === "%" ? "" : " "}${unit}`.trim();
}

/** How to show an objective or a cost of the API. */
export function quantity({ name: givenName, unit: given, ...rest }) {
  const name = (givenName === rest.measure && MEASURES[givenName]) || givenName;
  const [unit, factor] = SHOWN_UNITS.get(given) ?? [given ?? "", 1];
  const { longest, named, remainder = "" } = (name.match(UNIT_FIRST) ?? name.match(UNIT_LAST))?.groups ?? {};
  const subject = !named ? name : longest ? "on the longest route" : remainder;
  const shown = (value) => Number((value / factor).toPrecision(15));
  const number = (value) => exact(rounded(shown(value)));
  const sign = unit || named || "";
  const amount = (value) => withUnit(number(value), sign);
  return {
    ...rest,
    name,
    title: unit && !named ? `${name} in ${unit}` : name,
    shown,
    number,
    amount,
    fromShown: (value) => Number((value * factor).toPrecision(15)),
    /** As in "40 minutes less lateness". */
    change: (by) =>
      `${withUnit(number(Math.abs(by)), sign === "%" ? "percentage points" : sign)} ${by > 0 ? "more" : "less"} ${subject}`.trim(),
  };
}

/** What one point gives up and gains against another, as in "12 km more for 40 minutes less lateness". */
export function tradeOff(objectives, from, to) {
  const changes = (better) =>
    objectives
      .map((objective, k) => [objective, to[k] - from[k]])
      .filter(([{ sense }, by]) => by !== 0 && (by > 0 === (sense === "max")) === better)
      .map(([objective, by]) => objective.change(by));
  return [changes(false), changes(true)]
    .map((list) => AND.format(list))
    .filter(Boolean)
    .join(" for ");
}

/** A time as h:mm if its unit is known, and otherwise as a number. */
export function clock(time, unit) {
  if (!unit || time < 0) return exact(rounded(time));
  const minutes = Math.round(time * MINUTES_IN[unit]);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}
