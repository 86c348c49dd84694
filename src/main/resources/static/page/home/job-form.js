/** The form that starts a job, on the listed files or else on a stored instance. The service validates the values. */
import { connect, startJob } from "../api.js";
import { alertBox, checkbox, element, field, fold, group, input, numberInput, select, whileDisabled } from "../dom.js";
import { counted, itemCount } from "../format.js";
import { uploader } from "./upload.js";

const LISTED_INSTANCES = 200;
const ALGORITHMS = [
  ["ppls-d-plus", "PPLS/D+ (best fronts)"],
  ["ppls-d", "PPLS/D"],
  ["pls", "PLS"],
  ["pls-abi", "PLS-ABI"],
  ["p-pls-abi", "P-PLS-ABI"],
];

/** The latest form outlasts its view, so that the user can come back from a job and change its input. */
let latest = null;

/** Whether the latest form still shows the files of this instance. */
export const formShows = (instanceId) => latest?.instanceId() === instanceId;

/** A new form, or the latest one if `reuse` is true and there is one. */
export function jobForm(reuse) {
  if (!reuse || !latest) {
    latest?.lifetime.abort();
    const lifetime = new AbortController();
    latest = { ...createForm(connect(lifetime.signal)), lifetime };
  }
  return latest;
}

function createForm(api) {
  const refusal = alertBox();
  const instances = select({ name: "instanceId" }, []);
  const stored = field("Or a stored instance", instances);
  const names = new Map();
  const upload = uploader(api, (hasFiles) => {
    stored.hidden = hasFiles;
    refusal.show("");
  });
  const submit = element("button", { id: "start", class: "primary" }, "Start the search");
  const form = element(
    "form",
    { class: "stack", onsubmit: start },
    stored,
    group(
      "fields",
      field("Job name", input("text", "jobName", "Optional")),
      field("Seconds", numberInput("seconds", "10")),
    ),
    advanced(),
    refusal.node,
    submit,
  );

  function start(event) {
    event.preventDefault();
    refusal.attempt(() =>
      whileDisabled(submit, async () => {
        const values = new FormData(form);
        const { id, name } = stored.hidden
          ? await upload.store()
          : { id: instances.value, name: names.get(instances.value) };
        // The browser's Back button then returns to the form as it is.
        if (stored.hidden && form.isConnected) history.replaceState(null, "", "#/edit");
        await startJob(api, { instanceId: id, name: values.get("jobName") || name, ...settings(values) });
      }),
    );
  }

  return {
    node: group("stack", upload.node, form),
    instanceId: upload.storedId,

    /** Fills the list of instances, once. */
    async load() {
      if (names.size > 0) return;
      for (const instance of (await api.get("instances", { limit: LISTED_INSTANCES })).items) {
        names.set(instance.id, instance.name);
        const facts = `${itemCount(instance)}, ${counted(instance.objectives.length, "objective")}`;
        instances.append(new Option(`${instance.name} (${facts})`, instance.id));
      }
    },
  };
}

function advanced() {
  const starts = [
    ["random", "A random solution"],
    ["local-search", "Local search"],
  ];
  return fold(
    { id: "advanced" },
    "Search settings",
    group(
      "fields",
      field("Algorithm", select({ name: "algorithm" }, ALGORITHMS)),
      field("Start from", select({ name: "kind" }, starts)),
      field("Divisions (H)", numberInput("divisions", "Automatic", 1)),
      field("Seed", numberInput("seed", "Random", 1)),
      field("Evaluations", numberInput("evaluations", "No limit", 1)),
      field("Largest front", numberInput("maxFrontSize", "100000", 1)),
      field("Threads", numberInput("threads", "All", 1)),
      field("Shards", numberInput("shards", "1", 1)),
      checkbox("Record the trajectory", { name: "trajectory" }),
    ),
  );
}

function settings(values) {
  const numbers = (...keys) =>
    Object.fromEntries(keys.filter((key) => values.get(key)).map((key) => [key, Number(values.get(key))]));
  const stop = numbers("seconds", "evaluations");
  return {
    algorithm: values.get("algorithm"),
    start: { kind: values.get("kind") },
    trajectory: values.has("trajectory"),
    ...numbers("divisions", "seed", "maxFrontSize", "threads", "shards"),
    ...(Object.keys(stop).length > 0 && { stop }),
  };
}
