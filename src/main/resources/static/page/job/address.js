/**
 * Keeps the user's choice in the address, so that a link shows the same. Each parameter is a comma list with an entry
 * for each objective, in the API's units. Points are given by their values, which outlast a front's numbering.
 */

/** Each parameter's numbers, with null for a blank entry, or null if the parameter is absent or unusable. */
export function readChoice(objectiveCount) {
  const parameters = new URLSearchParams(location.hash.split("?")[1]);
  function list(name, blanks) {
    const numbers = parameters
      .get(name)
      ?.split(",")
      .map((text) => (text === "" ? null : Number(text)));
    const usable = numbers?.length === objectiveCount && numbers.every((n) => (n === null ? blanks : isFinite(n)));
    return usable ? numbers : null;
  }
  return {
    pick: list("pick"),
    compare: list("compare"),
    weights: list("weights"),
    min: list("min", true),
    max: list("max", true),
  };
}

export function writeChoice(choice) {
  const query = Object.entries(choice)
    .filter(([, list]) => list)
    .map(([name, list]) => `${name}=${String(list).replaceAll("+", "")}`)
    .join("&");
  const hash = `${location.hash.split("?")[0]}${query && `?${query}`}`;
  if (hash !== location.hash) history.replaceState(null, "", hash);
}
