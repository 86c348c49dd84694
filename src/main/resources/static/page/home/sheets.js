/** The first rows of each sheet that was read. Above each column of a list, the user can say what it is and limit it. */
import { element, field, group, muted, numberInput, scrolling, select } from "../dom.js";
import { exact } from "../format.js";

const KINDS = {
  matrix: "a matrix",
  stops: "a list of stops",
  places: "a list of places",
  depots: "a list of depots",
  vehicles: "a list of vehicles",
  plan: "an earlier plan",
  roads: "a list of roads",
  items: "a list of items",
  unknown: "a list",
};
const OBJECTIVE_ROLES = { maximize: "Maximise", minimize: "Minimise" };
const ITEM_ROLES = { label: "Name", ...OBJECTIVE_ROLES };
const ROUTE_ROLES = {
  label: "Name",
  id: "Id",
  type: "Type",
  latitude: "Latitude",
  longitude: "Longitude",
  x: "x",
  y: "y",
  demand: "Demand",
  service: "Service",
  earliest: "Earliest",
  latest: "Latest",
  prize: "Prize",
  pickup: "Pickup",
  place: "Place",
  skills: "Skills",
  vehicle: "Only vehicle",
  usual: "Usual vehicle",
  fromLatitude: "Origin's latitude",
  fromLongitude: "Origin's longitude",
  from: "From",
  to: "To",
  ...OBJECTIVE_ROLES,
  ignore: "Not used",
};
const VEHICLE_ROLES = {
  label: "Name",
  id: "Id",
  type: "Type",
  count: "Count",
  capacity: "Capacity",
  start: "Start",
  end: "End",
  latitude: "Start's latitude",
  longitude: "Start's longitude",
  x: "Start's x",
  y: "Start's y",
  endLatitude: "End's latitude",
  endLongitude: "End's longitude",
  earliest: "Shift begins",
  latest: "Shift ends",
  skills: "Skills",
  maxDistance: "Most distance",
  maxWorktime: "Most worktime",
  maxStops: "Most stops",
  trips: "Trips",
  reloadTime: "Reload time",
  speed: "Speed",
  profile: "Road profile",
  break: "Break's window",
  breakTime: "Break's length",
  fixedCost: "Fixed cost",
  costPerKm: "Cost per km",
  costPerHour: "Cost per hour",
  co2PerKm: "CO₂ per km",
  ignore: "Not used",
};
const PLAN_ROLES = { vehicle: "Vehicle", label: "Name", id: "Id", begin: "Begin", departure: "Departure", ignore: "Not used" };
const rolesOf = (kind) => ({ vehicles: VEHICLE_ROLES, plan: PLAN_ROLES })[kind] ?? ROUTE_ROLES;
const LIMITS = { ">=": "At least", "<=": "At most" };
const SIGNS = { ">=": "≥", "<=": "≤" };

export function sheetTables() {
  const node = element("div", { id: "sheets", class: "stack" });
  /** Each control, with the column that it is about and what it `sets`: the role, or a limit by its operator. */
  let controls = [];
  let drawn = "";
  const entered = new Map();

  function table(sheet, ofItems) {
    const { source, kind, columns, rows } = sheet;
    const cells = (tag, contents) =>
      contents.map((content) => element(tag, { title: typeof content === "string" && content }, content));
    const add = (column, sets, control) => {
      const repeated = columns.filter(({ header }) => header === column.header).length > 1;
      const name = column.header && !repeated ? column.header : String(column.number);
      control.ariaLabel = `${name}: ${LIMITS[sets] ?? "what it is"}`;
      const key = JSON.stringify([source, name, sets]);
      control.addEventListener("input", () => entered.set(key, control.value));
      controls.push({ key, source, kind, number: column.number, name, sets, control });
      return control;
    };
    const roles = [["", ""], ...Object.entries(ofItems ? ITEM_ROLES : rolesOf(kind))];
    const holdsNumbers = (at) => rows.some((row) => /^\P{L}*\d|^[A-Z]{3} ?\d|^(yes|no|true|false|x)$/iu.test(row[at]));
    const head = [
      cells(
        "th",
        columns.map(({ header, number }) => header || `Column ${number}`),
      ),
      cells(
        "td",
        columns.map((column) => add(column, "role", select({}, roles))),
      ),
      ...Object.entries(ofItems ? LIMITS : {}).map(([operator, label]) =>
        cells(
          "td",
          columns.map(
            (column, at) =>
              holdsNumbers(at) && field(SIGNS[operator], add(column, operator, numberInput(null, label)), "inline"),
          ),
        ),
      ),
    ].map((row) => element("tr", {}, row));
    const body = rows.map((row) => element("tr", {}, cells("td", row)));
    const grid = element("table", {}, columns.length > 0 && element("thead", {}, head), element("tbody", {}, body));
    const shown = group(
      "sheet",
      muted(`${source}, read as ${KINDS[kind]}`),
      scrolling(`The first rows of ${source}`, grid),
    );
    return Object.assign(shown, { source });
  }

  /** Draws the tables again. A control gets back the value that the user last gave it, and the focus. */
  function draw(sheets, ofItems) {
    const focused = controls.find(({ control }) => control === document.activeElement)?.key;
    controls = [];
    node.replaceChildren(...sheets.map((sheet) => table(sheet, ofItems)));
    for (const { key, sets, control } of controls) {
      const offered = sets !== "role" || [...control.options].some(({ value }) => value === entered.get(key));
      if (offered) control.value = entered.get(key) ?? "";
      if (key === focused) control.focus();
    }
  }

  return {
    node,

    show(sheets, problem) {
      const layout = JSON.stringify([problem === "knapsack", sheets], (key, value) =>
        key === "role" ? undefined : value,
      );
      if (layout !== drawn) draw(sheets, problem === "knapsack");
      drawn = layout;
      for (const { source, kind, number, control } of controls.filter(({ sets }) => sets === "role")) {
        const { role } = sheets.find((sheet) => sheet.source === source).columns.find((each) => each.number === number);
        control.options[0].text = (!control.value && rolesOf(kind)[role]) || "–";
      }
    },

    reset() {
      entered.clear();
      draw([], false);
      drawn = "";
    },

    /** Removes the sheets of files that are no longer listed. */
    keepOnly(files) {
      const listed = ({ source }) => files.some(({ name }) => source.startsWith(name));
      controls = controls.filter(listed);
      node.replaceChildren(...[...node.children].filter(listed));
      drawn = "";
    },

    /** Whether a column is an objective in a list that is not one of roads. */
    choosesItems: () =>
      controls.some(({ kind, control }) => kind !== "roads" && kind !== "items" && control.value in OBJECTIVE_ROLES),

    /** Each limit in words, as in "Cost ≤ 300,000". */
    limits: () =>
      controls
        .filter(({ sets, control }) => sets in SIGNS && control.value)
        .map(({ name, sets, control }) => `${name} ${SIGNS[sets]} ${exact(control.valueAsNumber)}`),

    /** The upload fields that the controls stand for, as pairs of a name and a value. */
    fields: () =>
      controls
        .filter(({ control }) => control.value)
        .map(({ name, sets, control: { value } }) => {
          if (sets !== "role") return ["limit", `${name}${sets}${value}`];
          return value in OBJECTIVE_ROLES ? [value, name] : ["column", `${value}=${name}`];
        }),
  };
}
