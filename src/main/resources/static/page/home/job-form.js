/** The form that starts a job. The service validates the values, so its rules are not repeated here. */
import { alertBox, element, field, group, select, whileDisabled } from "../dom.js";
import { counted, itemCount } from "../format.js";

const LISTED_INSTANCES = 200;
const ALGORITHMS = [
  ["ppls-d-plus", "PPLS/D+ (best fronts)"],
  ["ppls-d", "PPLS/D"],
  ["pls", "PLS"],
  ["pls-abi", "PLS-ABI"],
  ["p-pls-abi", "P-PLS-ABI"],
];

export async function startJob(api, spec) {
  location.hash = `#/jobs/${(await api.post("jobs", spec)).id}`;
}

const numberInput = (name, placeholder, step = 1) => element("input", { type: "number", name, placeholder, step });

export function jobForm(api) {
  const refusal = alertBox();
  const instances = select({ name: "instanceId", required: true }, []);
  const names = new Map();
  const submit = element("button", { id: "start", class: "primary" }, "Start the search");
  const node = element(
    "form",
    { class: "stack" },
    field("Instance", instances),
    group(
      "fields",
      field("Job name", element("input", { type: "text", name: "jobName", placeholder: "Optional" })),
      field("Seconds", numberInput("seconds", "10", "any")),
    ),
    element(
      "details",
      { id: "advanced" },
      element("summary", {}, "Advanced"),
      group(
        "fields",
        field("Algorithm", select({ name: "algorithm" }, ALGORITHMS)),
        field(
          "Start from",
          select({ name: "kind" }, [
            ["random", "A random solution"],
            ["local-search", "Local search"],
          ]),
        ),
        field("Divisions (H)", numberInput("divisions", "Automatic")),
        field("Seed", numberInput("seed", "Random")),
        field("Evaluations", numberInput("evaluations", "No limit")),
        field("Largest front", numberInput("maxFrontSize", "100000")),
        field("Threads", numberInput("threads", "All")),
        field("Shards", numberInput("shards", "1")),
        element(
          "label",
          { class: "check" },
          element("input", { type: "checkbox", name: "trajectory" }),
          "Record the trajectory",
        ),
      ),
    ),
    refusal.node,
    submit,
  );

  function spec() {
    const values = new FormData(node);
    const numbers = (...keys) =>
      Object.fromEntries(keys.filter((key) => values.get(key)).map((key) => [key, Number(values.get(key))]));
    const stop = numbers("seconds", "evaluations");
    return {
      instanceId: instances.value,
      name: values.get("jobName") || names.get(instances.value),
      algorithm: values.get("algorithm"),
      start: { kind: values.get("kind") },
      trajectory: values.has("trajectory"),
      ...numbers("divisions", "seed", "maxFrontSize", "threads", "shards"),
      ...(Object.keys(stop).length > 0 && { stop }),
    };
  }

  node.addEventListener("submit", (event) => {
    event.preventDefault();
    refusal.attempt(() => whileDisabled(submit, () => startJob(api, spec())));
  });

  function offer(instance) {
    if (names.has(instance.id)) return;
    names.set(instance.id, instance.name);
    const label = `${instance.name} (${itemCount(instance)}, ${counted(instance.objectives.length, "objective")})`;
    instances.prepend(new Option(label, instance.id));
  }

  let loaded = false;
  return {
    node,

    /** Fills the list of instances, once. */
    async load() {
      if (loaded) return;
      const { items } = await api.get("instances", { limit: LISTED_INSTANCES });
      const chosen = instances.value || items[0]?.id;
      items.reverse().forEach(offer);
      instances.value = chosen;
      loaded = true;
    },

    /** Selects an instance that has just been uploaded. */
    use(instance) {
      offer(instance);
      instances.value = instance.id;
    },
  };
}
