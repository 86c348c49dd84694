/** A job's view. It follows the job until it ends, and keeps every panel up to date. */
import { hasEnded, startJob } from "../api.js";
import { alertBox, fold, group } from "../dom.js";
import { duration, exact, itemCount, jobName, measure, short } from "../format.js";
import { formShows } from "../home/job-form.js";
import { figureList, runHeader } from "../run-header.js";
import { quantity } from "../units.js";
import { frontExplorer } from "./explorer.js";
import { historyCard } from "./history.js";
import { solutionCard } from "./solution.js";
import { trajectoryCard } from "./trajectory.js";
import { workersCard } from "./workers.js";

const REFRESH_MILLISECONDS = 300;
const OUTCOMES = {
  converged: "converged",
  time: "time limit",
  evaluations: "evaluation limit",
  memory: "memory limit",
};

export async function show(root, api, id) {
  const path = `jobs/${id}`;
  const job = await api.get(path);
  const instance = await api.get(`instances/${job.instanceId}`);
  const objectives = instance.objectives.map(quantity);
  const title = jobName(job);

  const header = runHeader({
    title,
    facts: [...(instance.name === title ? [] : [instance.name]), itemCount(instance)],
    stop: () => api.post(`${path}/stop`),
    actions: actions(api, job, () => api.download(`${path}/front.csv`, explorer.bounds(), `${title} front.csv`)),
  });
  const trouble = alertBox();
  const trajectory = job.spec.trajectory ? trajectoryCard(api, path, objectives) : null;
  const solution = await solutionCard(api, { path, title }, instance, objectives);
  const explorer = frontExplorer(api, path, objectives, solution, (pair) => trajectory?.plot(pair));
  const figures = figureList();
  const history = historyCard(api, path);
  const workers = workersCard(api, path);
  const refreshDetails = (latest) => Promise.all([history.refresh(), workers.refresh(hasEnded(latest))]);

  let latest = job;
  const details = fold(
    {
      id: "search-details",
      ontoggle() {
        explorer.colourBySubregion(details.open);
        if (details.open) trouble.attempt(() => refreshDetails(latest));
      },
    },
    "About the search: hypervolume, workers and effort",
    group("stack", figures.node, group("columns", history.node, workers.node), trajectory?.node),
  );
  root.append(group("screen", header.node, trouble.node, explorer.node), details);

  let shownFront = null;
  await api.poll(REFRESH_MILLISECONDS, trouble, async () => {
    latest = await api.get(path);
    header.show(latest, { warnings: [...instance.warnings, ...latest.warnings], outcome: OUTCOMES[latest.stopReason] });
    figures.show(figuresOf(latest));
    // Sampling a large front is the most expensive request, so it is made only when the front has changed.
    const front = [latest.status, latest.progress.frontSize, latest.progress.hypervolume].join();
    await Promise.all([front !== shownFront && explorer.refresh(latest), details.open && refreshDetails(latest)]);
    shownFront = front;
    if (hasEnded(latest)) await trajectory?.load();
    return hasEnded(latest);
  });
}

function actions(api, { id, spec }, download) {
  const hasFront = (job) => job.progress.frontSize > 0;
  async function remove() {
    if (!confirm("Delete this job and its front?")) return;
    await api.delete(`jobs/${id}`);
    location.hash = "#/";
  }
  const repeat = () =>
    startJob(api, spec).catch((failure) => {
      const orphaned = failure.message.startsWith("start.jobId");
      throw orphaned
        ? new Error("This job cannot be repeated, because the one that it continued has been deleted.")
        : failure;
    });
  return [
    {
      id: "edit",
      label: "Change the input",
      run: () => (location.hash = "#/edit"),
      when: () => formShows(spec.instanceId),
    },
    { id: "download", label: "Download the front", run: download, when: hasFront },
    {
      id: "continue",
      label: "Continue",
      title: "Search for as long again, starting from this front",
      run: () => startJob(api, { ...spec, seed: null, start: { kind: "job", jobId: id } }),
      when: (job) => hasEnded(job) && hasFront(job),
    },
    {
      id: "repeat",
      label: "Repeat",
      title: "Run the same search again, with the same seed",
      run: repeat,
      when: hasEnded,
    },
    { id: "delete", label: "Delete", class: "danger", run: remove, when: hasEnded },
  ];
}

function figuresOf({ spec, progress, resolved, attempts }) {
  return [
    ["Algorithm", spec.algorithm],
    ["Seed", spec.seed],
    ["Points on the front", exact(progress.frontSize)],
    ["Hypervolume", `${progress.hypervolumeExact ? "" : "≈ "}${measure(progress.hypervolume ?? 0)}`],
    ["Elapsed", duration(progress.elapsedSeconds)],
    ["Evaluations", short(progress.evaluations)],
    ["Workers", resolved ? exact(resolved.workers) : "–"],
    ...(attempts > 1 ? [["Attempts", exact(attempts)]] : []),
  ];
}
