/** The home view: the samples, the form for a new job, and recent jobs and experiments. */
import { alertBox, button, card, element, group, whileDisabled } from "../dom.js";
import { counted, experimentName, jobName } from "../format.js";
import { jobForm, startJob } from "./job-form.js";
import { recentList } from "./recent.js";
import { uploader } from "./upload.js";

const REFRESH_MILLISECONDS = 2000;

export async function show(root, api) {
  const form = jobForm(api);
  const jobs = recentList(api, {
    kind: "jobs",
    name: jobName,
    facts: (job) => [job.spec.algorithm, counted(job.progress.frontSize, "point")],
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
      "columns top",
      card("new-job", "Solve your own", null, uploader(api, form.use), form.node),
      group("stack", card("jobs", "Recent jobs", null, jobs.node), experimentCard),
    ),
  );

  await api.poll(REFRESH_MILLISECONDS, trouble, async () => {
    await Promise.all([form.load(), jobs.refresh()]);
    experimentCard.hidden = (await experiments.refresh()) === 0;
  });
}

function welcome(api) {
  const refusal = alertBox();
  const sample = (label, instanceId, name, className) =>
    button(label, {
      id: instanceId,
      class: className,
      onclick: ({ target }) => refusal.attempt(() => whileDisabled(target, () => startJob(api, { instanceId, name }))),
    });
  return element(
    "section",
    { class: "welcome stack" },
    element("h1", {}, "See every trade-off, then pick one"),
    element(
      "p",
      {},
      "The shortest route is seldom the fastest. pplsd searches for the Pareto front of a routing or binary problem: ",
      "the solutions that cannot gain on one objective without losing on another.",
    ),
    group(
      "row",
      sample("Run the routing sample", "sample-tsp", "Routing sample", "primary"),
      sample("Run the binary sample", "sample-ubqp", "Binary sample"),
    ),
    refusal.node,
  );
}
