/** The API client. Every request uses fetch, because links and EventSource cannot send the API key. */
import { element } from "./dom.js";
import { askForKey, currentKey } from "./key.js";

const RETRY_MILLISECONDS = 2000;

/** A request that failed. `status` is 0 if the service could not be reached, and `detail` is the first of the reply's `errors`. */
class ApiError extends Error {
  constructor(status, message, detail) {
    super(message);
    this.status = status;
    this.detail = detail;
  }
}

export const hasEnded = ({ status }) => status !== "queued" && status !== "running";

/** Submits a job, and goes to its view. */
export async function startJob(api, spec) {
  location.hash = `#/jobs/${(await api.post("jobs", spec)).id}`;
}

/** Creates a client whose requests and polls stop when `signal` aborts, which happens when the user leaves a view. */
export function connect(signal) {
  async function send(path, parameters, { method = "GET", body, headers = {} } = {}) {
    const query = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value != null)).toString();
    for (;;) {
      const key = currentKey();
      const response = await fetch(`api/v1/${path}${query && `?${query}`}`, {
        method,
        body,
        signal,
        headers: key ? { ...headers, Authorization: `Bearer ${key}` } : headers,
      }).catch(() => {
        signal.throwIfAborted();
        throw new ApiError(0, "The service cannot be reached.");
      });
      if (response.ok) return response;
      if (response.status !== 401) {
        const problem = await response.json().catch(() => ({}));
        const message = problem.detail ?? `The service answered with status ${response.status}.`;
        throw new ApiError(response.status, message, problem.errors?.[0]);
      }
      if (key === currentKey() && !(await askForKey())) {
        throw new ApiError(401, "This service needs an API key. Reload the page to enter one.");
      }
    }
  }

  return {
    signal,

    get: async (path, parameters = {}) => (await send(path, parameters)).json(),

    async post(path, body) {
      const asJson = body && !(body instanceof FormData);
      const request = asJson
        ? { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } }
        : { body };
      return (await send(path, {}, { method: "POST", ...request })).json();
    },

    delete: (path) => send(path, {}, { method: "DELETE" }),

    async download(path, parameters, name) {
      const address = URL.createObjectURL(await (await send(path, parameters)).blob());
      element("a", { href: address, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(address), 60_000);
    },

    /**
     * Repeats `step` until it returns true. The pause begins when a step ends, so a slow service is polled less often.
     * A failure is shown in `alert`, and a transient one, such as a restart, is retried.
     */
    async poll(milliseconds, alert, step) {
      while (!signal.aborted) {
        let pause = milliseconds;
        try {
          const done = await step();
          alert.show("");
          if (done) return;
        } catch (failure) {
          if (signal.aborted) return;
          const passing = failure.status === 0 || failure.status === 409 || failure.status >= 500;
          alert.show(passing ? `${failure.message} Trying again…` : failure.message);
          if (!passing) return;
          pause = RETRY_MILLISECONDS;
        }
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
    },
  };
}

/**
 * Wraps an action so that all calls made while it runs collapse into one more run. Dragging a slider then builds no
 * queue of requests.
 */
export function coalesced(action) {
  let running = null;
  let again = false;
  return () => {
    again = true;
    running ??= (async () => {
      while (again) {
        again = false;
        await action();
      }
    })().finally(() => (running = null));
    return running;
  };
}
