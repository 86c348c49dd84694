/** The upload fields that are not about one column. Only those that are shown are sent. */
import { checkbox, element, field, fold, group, input, numberInput, select } from "../dom.js";
import { LABELS } from "./wording.js";

const PROBLEMS = [
  ["tsp", "One route through all stops"],
  ["vrp", "Routes for a fleet"],
  ["knapsack", "A choice of items under limits"],
  ["ubqp", "A quadratic function of binary variables"],
];
const MEASURES = [
  ["total", "Total cost"],
  ["longest", "Longest route"],
  ["makespan", "Time to finish"],
  ["lateness", "Lateness"],
  ["vehicles", "Vehicles used"],
  ["missed", "Prizes missed"],
  ["moved", "Stops moved"],
];
const labelled = (control) => field(LABELS[control.name], control);
const text = (name, placeholder, more) => labelled(input("text", name, placeholder, more));
const number = (name, placeholder) => labelled(numberInput(name, placeholder));
const choice = (name, first, ...options) =>
  labelled(select({ name }, [["", first], ...options.map((each) => (Array.isArray(each) ? each : [each, each]))]));

/** `sheets` is the node that goes below the choice of problem. */
export function instanceOptions(sheets) {
  const problem = choice("problem", "As the files suggest", ...PROBLEMS);
  problem.addEventListener("input", () => (itemsImplied = false));
  const places = element("datalist", { id: "places" });
  const costs = element("datalist", { id: "costs" });
  const fleet = [
    number("vehicles", "No limit"),
    number("capacity", "No limit"),
    text("depot", "Name, or lat,lon", { list: places.id }),
    text("shift", "8:00-17:00"),
  ];
  const ends = [text("start", "Any", { list: places.id }), text("end", "Any", { list: places.id })];
  const times = [
    text("travelTime", "Detect", { list: costs.id }),
    choice("timeUnit", "Detect", "seconds", "minutes", "hours"),
  ];
  const closed = choice("closed", "As in the files", ["true", "Round trips"], ["false", "Open, with no return"]);
  const roads = choice("roads", "No map", ["car", "By car"], ["truck", "By lorry"], ["bike", "By bicycle"]);
  const boxes = MEASURES.map(([value, label]) =>
    checkbox(label, { value, checked: value === "total", oninput: () => (measuresChosen = true) }),
  );
  const measureCost = text("of", "The first", { list: costs.id });
  const measures = element("fieldset", { id: "measures" }, element("legend", {}, LABELS.measures), group("row", boxes));
  const rules = fold(
    { id: "rules" },
    "Breaks, limits and planning again",
    group(
      "fields many",
      text("break", "30@12:00-13:30"),
      text("maxWorktime", "8:00"),
      choice("distanceUnit", "Detect", ["m", "Metres"], ["km", "Kilometres"], ["mi", "Miles"]),
      choice("optional", "No", ["true", "Yes"]),
      text("now", "10:30"),
      text("unavailable", "None"),
    ),
  );
  const routing = group(
    "stack",
    group("fields many", fleet, number("speed", "None"), roads, closed, ends, times, measureCost),
    measures,
    rules,
  );
  const node = group("stack", problem, sheets, routing, readingOptions(), places, costs);

  const control = (label) => label.querySelector("input, select");
  /** Until the user ticks one, the boxes only show the objectives that the files suggest. */
  let measuresChosen = false;
  /** Whether the problem was set by the choice of a column, and not by the user. */
  let itemsImplied = false;
  let detected = "";
  const shown = (each) => !each.closest("[hidden]:not(form)");
  const ticked = () => boxes.map(control).filter((box) => box.checked && shown(box));

  function arrange() {
    const chosen = control(problem).value;
    const kind = chosen || detected;
    const hide = (nodes, hidden) => nodes.forEach((each) => (each.hidden = hidden));
    routing.hidden = kind === "knapsack" || kind === "ubqp";
    hide(fleet, chosen === "tsp");
    const hasFleet = kind === "vrp" || fleet.some((each) => control(each).value && shown(each));
    hide(ends, hasFleet || control(closed).value !== "false");
    hide([...times, measures, rules], kind === "tsp");
    hide([measureCost], kind === "tsp" || costs.childElementCount < 2);
  }

  return {
    node,
    arrange,
    problem: () => control(problem).value,
    lacksObjective: () => measuresChosen && shown(measures) && ticked().length === 0,
    reset: () => (measuresChosen = itemsImplied = false),

    /** Sets the problem to a choice of items, or takes that back. */
    implyItems(implied) {
      if (implied || itemsImplied) control(problem).value = implied ? "knapsack" : "";
      itemsImplied = implied;
    },

    /** Pairs of a name and a value. */
    fields() {
      const given = [...node.querySelectorAll("[name]")].filter((each) => each.value && shown(each));
      const cost = given.find(({ name }) => name === "of")?.value;
      const list = (measuresChosen || cost ? ticked() : []).map(({ value }) =>
        cost && ["total", "longest"].includes(value) ? `${value}:${cost}` : value,
      );
      return [
        ...given.filter(({ name }) => name !== "of").map(({ name, value }) => [name, value]),
        ...(list.length > 0 ? [["measures", list.join()]] : []),
      ];
    },

    /** Takes the previewed instance, or null if there is none. */
    show(instance) {
      if (instance) {
        detected = instance.problem;
        places.replaceChildren(
          ...instance.labels.map((label, index) => new Option(label, isNaN(label) ? label : index)),
        );
        costs.replaceChildren(...(instance.costs ?? []).map(({ name }) => new Option(name)));
        for (const box of measuresChosen || detected !== "vrp" ? [] : boxes.map(control)) {
          box.checked = instance.objectives.some(({ measure }) => measure === box.value);
        }
      } else if (!control(problem).value && !routing.querySelector("[name=start], [name=end]").value) {
        detected = "";
      }
      arrange();
    },
  };
}

function readingOptions() {
  return fold(
    { id: "reading" },
    "How to read the files",
    group(
      "fields many",
      text("name", "From the files"),
      text("objectiveNames", "km,minutes"),
      text("senses", "min,max"),
      text("sheet", "All"),
      text("where", "Date=2026-03-02"),
      text("list", "stops=Orders"),
      choice("clockUnit", "Detect", "minutes", "seconds", "hours", ["hhmm", "830 or 8.30"], ["unix", "Unix times"]),
      text("metric", "As in the file"),
      text("missing", "-1,NA"),
      choice(
        "header",
        "Detect",
        ["both", "A row and a column"],
        ["row", "A row"],
        ["column", "A column"],
        ["none", "Neither"],
      ),
      choice("mirror", "Detect", ["true", "Yes"], ["false", "No"]),
      choice("separator", "Detect", "comma", "semicolon", "tab", "pipe", "space"),
      choice("decimal", "Detect", "point", "comma"),
      text("encoding", "Detect"),
    ),
  );
}
