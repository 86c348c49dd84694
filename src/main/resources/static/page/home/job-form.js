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

/** The form that last started a job on files. It outlasts its view, so that the user can come back and change the input. */
let kept = null;

/** Whether that form still shows the files of this instance. */
export const formShows = (instanceId) => kept?.instanceId() === instanceId;

/** That form if there is one and `reuse` is true, or else a new one. */
export const jobForm = (reuse) => (reuse && kept ? kept : createForm(connect(new AbortController().signal)));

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
        if (stored.hidden && form.isConnected) {
          kept = self;
          // The browser's Back button then returns to the form as it is.
          history.replaceState(null, "", "#/edit");
        }
        await startJob(api, { instanceId: id, name: values.get("jobName") || name, ...settings(values) });
      }),
    );
  }

  const self = {
    node: group("stack", upload.node, form),
    acceptDrops: upload.acceptDrops,
    instanceId: upload.storedId,

    async listInstances() {
      const { items } = await api.get("instances", { limit: LISTED_INSTANCES });
      instances.replaceChildren();
      for (const instance of items) {
        names.set(instance.id, instance.name);
        const facts = `${itemCount(instance)}, ${counted(instance.objectives.length, "objective")}`;
        instances.append(new Option(`${instance.name} (${facts})`, instance.id));
      }
    },
  };
  return self;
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
