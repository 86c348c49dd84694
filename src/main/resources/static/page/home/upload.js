/**
 * The files of a new instance, what was read from them, and the options for reading. Every change is previewed, and
 * nothing is stored until a job starts, so a job is always on what the form shows.
 */
import { coalesced } from "../api.js";
import { alertBox, element, group, muted, notice } from "../dom.js";
import { direction, itemCount } from "../format.js";
import { quantity } from "../units.js";
import { fileList } from "./file-list.js";
import { instanceOptions } from "./options.js";
import { sheetTables } from "./sheets.js";
import { wording } from "./wording.js";

const PAUSE_MILLISECONDS = 250;
const PROBLEMS = { tsp: "One route through", vrp: "A fleet for", knapsack: "A choice among", ubqp: "A function of" };

/** `onChange` is called with whether there are files, whenever they or the options change. */
export function uploader(api, onChange) {
  const trouble = alertBox();
  const outcome = element("div", { id: "upload-outcome", class: "stack", role: "status" });
  const files = fileList(changed);
  const sheets = sheetTables();
  const options = instanceOptions(sheets.node);
  const form = element("form", { class: "stack", hidden: true, oninput: changed }, options.node, outcome);
  form.addEventListener("submit", (event) => event.preventDefault());
  let timer = 0;
  /** The instance that was stored for the form as it is now, if one was. */
  let stored = null;
  let changes = 0;

  function changed() {
    [stored, changes] = [null, changes + 1];
    if (sheets.choosesItems()) options.implyItems(true);
    else if (sheets.fields().every(([name]) => name === "column")) options.implyItems(false);
    options.arrange();
    form.hidden = files.all().length === 0;
    outcome.ariaBusy = true;
    onChange(!form.hidden);
    clearTimeout(timer);
    timer = setTimeout(() => trouble.attempt(preview), PAUSE_MILLISECONDS);
  }

  /** What is wrong with the form that the service cannot see. A browser gives no value for a number that it cannot parse. */
  function fault() {
    const unreadable = [...form.elements].find((each) => each.validity.badInput && !each.closest("[hidden]"));
    if (unreadable) return `${unreadable.ariaLabel ?? unreadable.labels[0].textContent}: this is not a number.`;
    return options.lacksObjective() ? "Tick at least one thing to minimise." : null;
  }

  function body() {
    const data = new FormData();
    for (const [name, value] of [...options.fields(), ...sheets.fields()]) data.append(name, value);
    for (const file of files.all()) data.append("file", file);
    return data;
  }

  const preview = coalesced(async () => {
    if (form.hidden) {
      sheets.reset();
      form.reset();
      options.reset();
      outcome.replaceChildren();
      return;
    }
    if (outcome.childElementCount === 0) outcome.append(muted("Reading…"));
    const [asked, fields] = [changes, String([...options.fields(), ...sheets.fields()])];
    const { sheets: read, instance, error } = await api.post("instances/preview", body());
    if (asked !== changes) return;
    // A refused field ends the reading before any sheet, and the columns must stay to be corrected.
    if (instance || read.length > 0) sheets.show(read, options.problem());
    else sheets.keepOnly(files.all());
    options.show(instance);
    if (fields !== String([...options.fields(), ...sheets.fields()])) return changed();
    const refusal = () => notice(error.code === "unknown-columns" ? "" : "error", wording(error));
    outcome.replaceChildren(
      ...(fault() ? [notice("error", fault())] : instance ? report(instance, read, sheets.limits()) : [refusal()]),
    );
    outcome.ariaBusy = false;
  });

  return {
    node: group("stack", files.node, trouble.node, form),
    acceptDrops: files.acceptDrops,
    storedId: () => stored?.id,

    /** Stores the instance that the form shows, unless that is done. */
    async store() {
      if (fault()) throw new Error(fault());
      const asked = changes;
      const instance = stored ?? (await api.post("instances/upload", body()).catch(rethrowWorded));
      if (asked === changes) stored = instance;
      return instance;
    },
  };
}

function rethrowWorded(failure) {
  throw failure.detail?.template ? new Error(wording(failure.detail)) : failure;
}

function report(instance, sheets, limits) {
  const objectives = instance.objectives.map(quantity).map((each) => `${direction(each)} ${each.name}`);
  const open = (instance.route ?? instance.fleet)?.closed === false ? ", with no return" : "";
  const hardWindows =
    instance.problem === "vrp" &&
    instance.objectives.every(({ measure }) => measure !== "lateness") &&
    sheets.some(({ columns }) => columns.some(({ role }) => role === "earliest" || role === "latest"));
  const sentences = [
    `${PROBLEMS[instance.problem]} ${itemCount(instance)}${open}: ${objectives.join(", ")}.`,
    limits.length > 0 && `Limits: ${limits.join(", ")}.`,
    hardWindows && "No stop may be late, because lateness is not minimised.",
  ];
  return [
    notice("success", sentences.filter(Boolean).join(" ")),
    ...instance.warnings.map((warning) => notice("warning", wording(warning))),
  ];
}
