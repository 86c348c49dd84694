/** The form's own words for the upload fields, and for what the service says about an upload. */

export const LABELS = {
  problem: "What to plan",
  vehicles: "Vehicles",
  capacity: "Capacity",
  depot: "Depot",
  shift: "Depot's hours",
  break: "Break",
  maxWorktime: "Longest day",
  distanceUnit: "Unit of the distances",
  optional: "Stops may be left out",
  now: "Plan again from",
  unavailable: "Vehicle that is out",
  speed: "Speed in km/h",
  roads: "Roads",
  closed: "Routes",
  start: "First stop",
  end: "Last stop",
  measures: "Minimise",
  of: "Cost to sum",
  travelTime: "Travel time",
  timeUnit: "Unit of the travel time",
  name: "Instance name",
  objectiveNames: "Objective names",
  senses: "Senses",
  sheet: "Sheets",
  list: "What a sheet is",
  where: "Only rows with",
  clockUnit: "Plain numbers in windows",
  metric: "Metric",
  missing: "Cells that mean no road",
  header: "Names are in",
  mirror: "One way stands for both",
  separator: "Separator",
  decimal: "Decimal mark",
  encoding: "Encoding",
};

/** The fields that are set above a sheet's columns. */
const IN_SHEETS = {
  column: "the menu above the column",
  maximize: "the menu above the column",
  minimize: "the menu above the column",
  limit: "“At least” or “At most”",
};

/** The refusals, by their codes, that are only a step of filling in the form. */
const NEXT_STEPS = {
  "unknown-columns": "Say what each column is. To choose among items, pick a column to maximise and set a limit.",
  "no-objective": "Pick a column to maximise or minimise, and set a limit.",
  "no-limit": "Set a limit, with “At least” or “At most” under a column.",
};

const PLACEHOLDER = /\{(@?)(\w+)}/g;

/** A warning or an error of the API as text, with the form's controls in place of upload fields. */
export function wording({ code, message, template, values }) {
  if (code in NEXT_STEPS) return NEXT_STEPS[code];
  const control = (name) => IN_SHEETS[name] ?? `“${LABELS[name] ?? name}”`;
  const value = (name) => (name === "place" && Object.hasOwn(LABELS, values.place) ? LABELS[values.place] : values[name]);
  return template?.replace(PLACEHOLDER, (_, isField, name) => (isField ? control(name) : value(name))) ?? message;
}
