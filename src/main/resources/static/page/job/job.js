/** A job's view. It follows the job until it ends, and keeps every panel up to date. */
import { hasEnded } from "../api.js";
import { alertBox, group } from "../dom.js";
import { duration, exact, itemCount, jobName, measure, short } from "../format.js";
import { runHeader } from "../run-header.js";
import { frontExplorer } from "./explorer.js";
import { historyCard } from "./history.js";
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
  const { spec, instanceId } = job;
  const instance = await api.get(`instances/${instanceId}`);
  const { maps } = instance.solutionKind === "route" ? await api.get(`instances/${instanceId}/coordinates`) : { maps: [] };

  const title = jobName(job);
  const header = runHeader({
    title,
    facts: [instance.name, itemCount(instance), spec.algorithm, `seed\u00a0${spec.seed}`],
    stop: () => api.post(`${path}/stop`),
    download: () => api.download(`${path}/front.csv`, explorer.bounds(), `${title} front.csv`),
  });
  const trouble = alertBox();
  const trajectory = spec.trajectory ? trajectoryCard(api, path, instance) : null;
  const explorer = frontExplorer(api, path, instance, maps, (pair) => trajectory?.plot(pair));
  const history = historyCard(api, path);
  const workers = workersCard(api, path);
  root.append(header.node, trouble.node, explorer.node, group("columns", history.node, workers.node));
  if (trajectory) root.append(trajectory.node);

  let shownFront = null;
  await api.poll(REFRESH_MILLISECONDS, trouble, async () => {
    const latest = await api.get(path);
    header.show(latest, {
      figures: figures(latest),
      warnings: [...instance.warnings, ...latest.warnings],
      outcome: OUTCOMES[latest.stopReason],
      downloadable: latest.progress.frontSize > 0,
    });
    // Sampling a large front is the most expensive request, so it is made only when the front has changed.
    const front = [latest.status, latest.progress.frontSize, latest.progress.hypervolume].join();
    await Promise.all([
      front !== shownFront && explorer.refresh(latest),
      history.refresh(),
      workers.refresh(hasEnded(latest)),
    ]);
    shownFront = front;
    if (hasEnded(latest)) await trajectory?.load();
    return hasEnded(latest);
  });
}

function figures({ progress, resolved, attempts }) {
  return [
    ["Points on the front", exact(progress.frontSize)],
    ["Hypervolume", `${progress.hypervolumeExact ? "" : "≈ "}${measure(progress.hypervolume ?? 0)}`],
    ["Elapsed", duration(progress.elapsedSeconds)],
    ["Evaluations", short(progress.evaluations)],
    ["Workers", resolved ? exact(resolved.workers) : "–"],
    ...(attempts > 1 ? [["Attempts", exact(attempts)]] : []),
  ];
}
