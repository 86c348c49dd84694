/** A list of files, which are chosen in a dialog or dropped anywhere on the view. A file replaces one of the same name. */
import { alertBox, button, element, group, muted } from "../dom.js";

const TEMPLATES = [
  ["a fleet", "fleet.csv"],
  ["a fleet with vehicles and depots", "dispatch.xlsx"],
  ["items", "items.csv"],
  ["one route", "route.csv"],
  ["binary variables", "binary.csv"],
];

export function fileList(onChange) {
  const trouble = alertBox();
  const list = element("ul", { id: "file-list", class: "chips", "aria-label": "The files" });
  const picker = element("input", { id: "files", type: "file", multiple: true, hidden: true });
  const note = element("p", { id: "file-note", class: "muted", role: "status" });
  let files = [];

  function show(latest) {
    files = latest;
    note.textContent = "";
    const remove = (file) =>
      button("×", {
        class: "quiet",
        "aria-label": `Remove ${file.name}`,
        onclick: () => show(files.filter((other) => other !== file)),
      });
    list.replaceChildren(...files.map((file) => element("li", {}, file.name, remove(file))));
    node.classList.toggle("filled", files.length > 0);
    onChange();
  }

  /** Keeps copies, because a browser cannot send a file again once it has changed on disk. */
  const add = (added) =>
    trouble.attempt(async () => {
      const copy = async (file) => new File([await file.arrayBuffer()], file.name);
      const copies = await Promise.all(added.map(copy));
      const replaced = copies.filter((file) => files.some(({ name }) => name === file.name)).map(({ name }) => name);
      show([...new Map([...files, ...copies].map((file) => [file.name, file])).values()]);
      if (replaced.length > 0) note.textContent = `Replaced ${replaced.join(", ")}. To use both versions, rename one.`;
    });

  // Clearing the input lets the same file be chosen again, after it has been removed or mended.
  picker.addEventListener("change", () => add([...picker.files]).then(() => (picker.value = "")));

  const templates = TEMPLATES.map(([label, name], at) => [
    at > 0 && ", ",
    element("a", { href: `page/templates/${name}`, download: name }, label),
  ]);
  const node = group(
    "drop stack",
    element("b", { class: "hint" }, "Drop files here"),
    element(
      "p",
      { class: "muted hint" },
      "A list of stops, roads or items, or a matrix, as CSV or a workbook. Also routing services' replies, GPX, GeoJSON ",
      "and benchmark formats such as TSPLIB.",
    ),
    group("row", list, button("Add files", { onclick: () => picker.click() })),
    picker,
    note,
    Object.assign(muted("Template sheets for ", templates), { id: "templates" }),
    trouble.node,
  );

  function acceptDrops(signal) {
    for (const type of ["dragover", "dragleave", "drop"]) {
      const listener = (event) => {
        if (!event.dataTransfer.types.includes("Files")) return;
        node.classList.toggle("dragging", type === "dragover");
        if (type === "drop") add([...event.dataTransfer.files]);
      };
      addEventListener(type, listener, { signal });
    }
  }
  return { node, acceptDrops, all: () => files };
}
