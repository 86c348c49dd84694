/** The top of a job's or an experiment's view: its name, status, progress and buttons. */
import { hasEnded } from "./api.js";
import { alertBox, element, fold, group, muted, notice } from "./dom.js";
import { counted } from "./format.js";

/** Each action has an `id`, a `label`, what to `run`, and `when`, which says from the run whether it is offered. */
export function runHeader({ title, facts, stop, actions }) {
  document.title = `${title} · pplsd`;
  const refusal = alertBox();
  const all = [{ id: "stop", label: "Stop", run: stop, when: (run) => !hasEnded(run), class: "danger" }, ...actions];
  const buttons = all.map(({ label, run, when, ...attributes }) =>
    refusal.action(label, { ...attributes, hidden: true }, run),
  );
  const status = element("span", { id: "status", role: "status" });
  const bar = element("progress", { max: 100, value: 0, "aria-label": "Progress" });
  const failure = group("");
  const warningCount = element("span");
  const warningList = group("stack");
  const warningFold = fold({ id: "warnings", class: "popover", hidden: true }, warningCount, warningList);

  return {
    node: element(
      "header",
      { class: "run-header stack" },
      group(
        "row spread",
        group(
          "stack heading",
          group("row", element("h1", { title }, title), status),
          group("row", muted(facts.join(" · ")), warningFold),
        ),
        group("row buttons", buttons),
      ),
      bar,
      failure,
      refusal.node,
    ),

    show(run, { warnings = [], outcome } = {}) {
      const words = outcome ? `${run.status} · ${outcome}` : run.status;
      if (status.textContent !== words) status.textContent = words;
      status.className = `status ${run.status}`;
      bar.value = run.progress.percent;
      bar.classList.toggle("ended", hasEnded(run));
      buttons.forEach((each, at) => (each.hidden = !all[at].when(run)));
      failure.replaceChildren(...(run.error ? [notice("error", run.error.message)] : []));
      warningFold.hidden = warnings.length === 0;
      warningCount.textContent = counted(warnings.length, "warning");
      warningList.replaceChildren(...warnings.map(({ message }) => notice("warning", message)));
    },
  };
}

/** A row of figures. `show` takes pairs of a name and a value. */
export function figureList() {
  const node = element("dl", { class: "figures card" });
  const figure = ([name, value]) => group("", element("dt", {}, name), element("dd", {}, value));
  return { node, show: (figures) => node.replaceChildren(...figures.map(figure)) };
}
