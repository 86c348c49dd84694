/** Shows the view that the address names: `#/`, `#/edit`, `#/jobs/ID?CHOICE` or `#/experiments/ID`. */
import { connect } from "./api.js";
import { element, group, notice } from "./dom.js";

// The views with charts load on demand, so that the first screen does not wait for the chart library.
const VIEWS = [
  [/^(?:#\/?(edit)?)?$/, () => import("./home/home.js")],
  [/^#\/jobs\/([\w-]+)(?:\?.*)?$/, () => import("./job/job.js")],
  [/^#\/experiments\/([\w-]+)$/, () => import("./experiment/experiment.js")],
];

const main = document.querySelector("main");
let visit = new AbortController();

async function route() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const root = group("stack");
  main.replaceChildren(root);
  document.title = "pplsd";
  try {
    const [pattern, load] = VIEWS.find(([candidate]) => candidate.test(location.hash)) ?? [];
    if (!pattern) throw new Error("There is nothing at this address.");
    const id = location.hash.match(pattern)[1];
    await (await load()).show(root, connect(signal), id);
  } catch (failure) {
    root.replaceChildren(
      element("div", { role: "alert" }, notice("error", failure.message)),
      element("a", { href: "#/" }, "Back to the jobs"),
    );
  }
}

// Otherwise the browser would open a dropped file.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}

addEventListener("hashchange", () => {
  route();
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
});
route();
