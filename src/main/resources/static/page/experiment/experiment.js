/** An experiment's view: its progress, and for each instance the curves and the comparisons. */
import { hasEnded } from "../api.js";
import { alertBox, group, muted } from "../dom.js";
import { counted, exact, experimentName, moment } from "../format.js";
import { figureList, runHeader } from "../run-header.js";
import { instanceResults } from "./results.js";

const REFRESH_MILLISECONDS = 1000;

export async function show(root, api, id) {
  const path = `experiments/${id}`;
  const experiment = await api.get(path);
  const { spec } = experiment;
  const title = experimentName(experiment);
  const header = runHeader({
    title,
    facts: [`Submitted ${moment(experiment.createdAt)}`, `seed ${spec.seed}`],
    stop: () => api.post(`${path}/stop`),
    actions: [
      {
        id: "download",
        label: "Download the results",
        run: () => api.download(`${path}/results.csv`, {}, `${title} results.csv`),
        when: hasEnded,
      },
    ],
  });
  const trouble = alertBox();
  const figures = figureList();
  const results = group("stack", muted("The curves and comparisons appear when the experiment ends."));
  root.append(header.node, trouble.node, figures.node, results);

  await api.poll(REFRESH_MILLISECONDS, trouble, async () => {
    const latest = await api.get(path);
    header.show(latest, { warnings: latest.warnings });
    figures.show([
      ["Done", `${exact(latest.progress.runsDone)} of ${counted(latest.progress.runs, "run")}`],
      ["Instances", exact(spec.instanceIds.length)],
      ["Variants", exact(spec.variants.length)],
      ["Runs of each", exact(spec.runs)],
    ]);
    if (!hasEnded(latest)) return false;
    const { instances } = await api.get(`${path}/results`);
    // An instance may have been deleted since, along with its runs.
    const names = await Promise.all(
      instances.map(({ instanceId }) =>
        api.get(`instances/${instanceId}`).then(
          ({ name }) => name,
          () => instanceId,
        ),
      ),
    );
    results.replaceChildren(...instances.map((result, at) => instanceResults(api.signal, names[at], result)));
    if (instances.length === 0) results.append(muted("This experiment ended without results."));
    return true;
  });
}
