/** Builds elements. Strings become text nodes and nothing is ever parsed as HTML, so users' text stays text. */

/** An element with attributes and children. An attribute named `onclick` or the like is a listener. */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(2).filter((child) => child !== false && child != null));
  return node;
}

export const group = (className, ...children) => element("div", { class: className }, ...children);

export const muted = (...children) => element("p", { class: "muted" }, ...children);

export const button = (label, attributes) => element("button", { type: "button", ...attributes }, label);

export const field = (label, control, className = "") =>
  element("label", { class: `field ${className}` }, element("span", {}, label), control);

/** `options` holds pairs of a value and its label. */
export const select = (attributes, options) =>
  element(
    "select",
    attributes,
    options.map(([value, label]) => new Option(label, value)),
  );

export const input = (type, name, placeholder, more = {}) => element("input", { type, name, placeholder, ...more });

export const numberInput = (name, placeholder, step = "any") => input("number", name, placeholder, { step });

export const checkbox = (label, attributes) =>
  element("label", { class: "check" }, element("input", { type: "checkbox", ...attributes }), label);

/** A part of the page that is folded away until it is opened. */
export const fold = (attributes, summary, ...body) =>
  element("details", attributes, element("summary", {}, summary), ...body);

/** A region that scrolls, and that the keyboard can reach. */
export const scrolling = (label, ...children) =>
  element("div", { class: "scroll", role: "region", "aria-label": label, tabindex: 0 }, ...children);

/** Sets styles through the object model, since the content security policy forbids the style attribute. */
export function styled(node, styles) {
  Object.assign(node.style, styles);
  return node;
}

/** A titled section, with any tools beside the title. */
export const card = (id, title, tools, ...body) =>
  element("section", { id, class: "card stack" }, group("row spread", element("h2", {}, title), tools), ...body);

export const notice = (tone, text) => element("p", { class: `notice ${tone}` }, text);

export const swatch = (background) => styled(element("span", { class: "swatch" }), { background });

/** A table that scrolls inside its card. The last `numeric` columns are aligned as numbers. */
export function table(label, headings, numeric) {
  const align = (column) => ({ class: column >= headings.length - numeric && "number" });
  const head = element(
    "tr",
    {},
    headings.map((text, column) => element("th", align(column), text)),
  );
  const body = element("tbody");
  const row = (cells) =>
    element(
      "tr",
      {},
      cells.map((cell, column) => element("td", align(column), cell)),
    );
  return {
    node: scrolling(label, element("table", {}, element("thead", {}, head), body)),
    body,
    show: (rows) => body.replaceChildren(...rows.map(row)),
  };
}

/** A box for error messages. `attempt` runs an action, and shows its error or, on success, clears the box. */
export function alertBox() {
  const node = element("div", { role: "alert" });
  const show = (message) => {
    // Writing the same message again would make a screen reader repeat it.
    if (node.textContent !== message) node.replaceChildren(...(message ? [notice("error", message)] : []));
  };
  async function attempt(action) {
    try {
      await action();
      show("");
    } catch (failure) {
      if (failure.name !== "AbortError") show(failure.message);
    }
  }
  /** A button whose action's error is shown in this box. */
  const action = (label, attributes, run) =>
    button(label, { ...attributes, onclick: ({ currentTarget }) => attempt(() => whileDisabled(currentTarget, run)) });
  return { node, show, attempt, action };
}

/** Runs an action with its button disabled, so that a double click does not start two jobs. */
export async function whileDisabled(control, action) {
  const focused = document.activeElement === control;
  control.disabled = true;
  try {
    await action();
  } finally {
    control.disabled = false;
    if (focused) control.focus();
  }
}
