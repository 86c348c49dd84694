/** Uploads files as an instance, whether they are chosen in a dialog or dropped anywhere on the view. */
import { alertBox, button, element, field, group, muted, notice, select } from "../dom.js";
import { itemCount } from "../format.js";

const text = (name, placeholder) => element("input", { type: "text", name, placeholder });
const detected = (name, ...options) => select({ name }, [["", "Detect"], ...options]);

/** `onInstance` is called with each new instance. */
export function uploader(api, onInstance) {
  const refusal = alertBox();
  const outcome = element("div", { id: "upload-outcome", class: "stack", role: "status" });
  const picker = element("input", { id: "files", type: "file", multiple: true, hidden: true });
  const again = button("Read the files again", { hidden: true, onclick: () => upload(lastFiles) });
  const options = element(
    "form",
    { class: "fields", onsubmit: (event) => event.preventDefault() },
    field("Instance name", text("name", "From the files")),
    field("Problem", detected("problem", ["tsp", "Routing (TSP)"], ["ubqp", "Binary (UBQP)"])),
    field("Objective names", text("objectiveNames", "km,minutes")),
    field("Senses", text("senses", "min,max")),
    field("Route", detected("closed", ["true", "Round trip"], ["false", "Open route"])),
    field(
      "Header",
      detected("header", ["both", "Row and column"], ["row", "Row"], ["column", "Column"], ["none", "None"]),
    ),
    field("First stop of an open route", text("start", "Any")),
    field("Last stop of an open route", text("end", "Any")),
    field("Separator", detected("separator", ["comma", "Comma"], ["semicolon", "Semicolon"], ["tab", "Tab"])),
    field("Encoding", text("encoding", "Detect")),
  );
  let lastFiles = [];

  async function upload(files) {
    if (files.length === 0) return;
    lastFiles = files;
    again.hidden = false;
    const body = new FormData();
    for (const [name, value] of new FormData(options)) if (value) body.append(name, value);
    for (const file of files) body.append("file", file);
    refusal.show("");
    outcome.replaceChildren(muted("Reading…"));
    let report = [];
    await refusal.attempt(async () => {
      const instance = await api.post("instances", body);
      const names = instance.objectives.map(({ name }) => name).join(", ");
      report = [
        notice("success", `Read ${instance.name}: ${itemCount(instance)}. Objectives: ${names}.`),
        ...instance.warnings.map(({ message }) => notice("warning", message)),
      ];
      onInstance(instance);
    });
    outcome.replaceChildren(...report);
  }

  picker.addEventListener("change", () => {
    upload([...picker.files]);
    // Clear the input, or choosing the same file again after fixing it would fire no change event.
    picker.value = "";
  });

  const node = group(
    "stack",
    group(
      "drop stack",
      element("b", {}, "Drop files here"),
      muted("A matrix or a list of stops or roads, as CSV or a workbook. Also routing replies, GPX, GeoJSON, TSPLIB and QUBO."),
      button("Choose files", { onclick: () => picker.click() }),
      picker,
    ),
    refusal.node,
    outcome,
    element("details", {}, element("summary", {}, "How to read the files"), group("stack", options, again)),
  );
  acceptDrops(node, upload, api.signal);
  return node;
}

function acceptDrops(node, onFiles, signal) {
  const listen = (type, dragging) =>
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        node.classList.toggle("dragging", dragging);
        if (type === "drop") onFiles([...event.dataTransfer.files]);
      },
      { signal },
    );
  listen("dragover", true);
  listen("dragleave", false);
  listen("drop", false);
}
