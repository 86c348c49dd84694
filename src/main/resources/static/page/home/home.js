/** The home view: the samples, the form for a new job, and recent jobs and experiments. */
import { startJob } from "../api.js";
import { alertBox, card, element, group, muted } from "../dom.js";
import { counted, experimentName, jobName } from "../format.js";
import { jobForm } from "./job-form.js";
import { recentList } from "./recent.js";

const REFRESH_MILLISECONDS = 2000;
const SAMPLE_SECONDS = 5;

/** With `edit`, the form is as the user last left it. */
export async function show(root, api, edit) {
  const form = jobForm(Boolean(edit));
  form.acceptDrops(api.signal);
  const jobs = recentList(api, {
    kind: "jobs",
    filter: { runs: false },
    name: jobName,
    facts: (job) => [counted(job.progress.frontSize, "point")],
  });
  const experiments = recentList(api, {
    kind: "experiments",
    name: experimentName,
    facts: ({ progress }) => [`${progress.runsDone} of ${counted(progress.runs, "run")}`],
  });
  const experimentCard = card("experiments", "Experiments", null, experiments.node);
  experimentCard.hidden = true;
  const trouble = alertBox();

  root.append(
    welcome(api),
    trouble.node,
    group(
      "columns wide-first top",
      card("new-job", "Solve your own", null, form.node),
      group("stack", card("jobs", "Recent jobs", null, jobs.node), experimentCard),
    ),
  );

  let listed = false;
  await api.poll(REFRESH_MILLISECONDS, trouble, async () => {
    await Promise.all([listed || form.listInstances(), jobs.refresh()]);
    listed = true;
    experimentCard.hidden = (await experiments.refresh()) === 0;
  });
}

function welcome(api) {
  const refusal = alertBox();
  const sample = (label, instanceId, name, className) =>
    refusal.action(label, { id: instanceId, class: className }, () =>
      startJob(api, { instanceId, name, stop: { seconds: SAMPLE_SECONDS } }),
    );
  return element(
    "section",
    { class: "welcome stack" },
    element("h1", {}, "See every trade-off, then pick one"),
    element(
      "p",
      {},
      "The shortest routes are seldom on time, and the projects that save most money seldom save most carbon. ",
      "pplsd finds the plans that cannot gain on one objective without losing on another.",
    ),
    group(
      "row",
      sample("Plan a day's deliveries", "sample-vrp", "A day's deliveries", "primary"),
      sample("Choose projects under a budget", "sample-knapsack", "Projects under a budget", "primary"),
      muted("or the paper's problems:"),
      sample("a tour", "sample-tsp", "A tour on two maps", "quiet"),
      sample("binary variables", "sample-ubqp", "Binary variables", "quiet"),
    ),
    refusal.node,
  );
}
