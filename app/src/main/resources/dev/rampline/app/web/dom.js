// Builds the pages' elements. Strings become text nodes, never markup.

/** @typedef {Node | string} Content */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {Content[]} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Replaces an element's children unless they would be the same, which keeps a reader's selection.
 * @param {HTMLElement} parent
 * @param {Content[]} children
 */
export function fill(parent, ...children) {
  const wanted = /** @type {HTMLElement} */ (parent.cloneNode());
  wanted.append(...children);
  if (!wanted.isEqualNode(parent)) parent.replaceChildren(...wanted.childNodes);
}

/**
 * A state as a sign and a word, so that its colour is never needed.
 * @param {"good" | "idle" | "caution" | "bad"} tone
 * @param {string} text
 */
export function badge(tone, text) {
  const signs = { good: "✓", idle: "○", caution: "△", bad: "✕" };
  return element("span", `badge ${tone}`, `${signs[tone]} ${text}`);
}

/**
 * A headline figure.
 * @param {string} label
 * @param {string} value
 * @param {string} note
 */
export function tile(label, value, note) {
  const parts = [element("dd", "value", value), element("dd", "faint", note)];
  return element("div", "", element("dt", "", label), ...parts);
}

/**
 * @param {string[]} headings none for a table without a head
 * @param {Content[][]} rows
 * @param {number[]} figures the columns that hold figures
 */
export function table(headings, rows, figures = []) {
  /** @type {(tag: "th" | "td", cells: Content[]) => Node} */
  const row = (tag, cells) =>
    element("tr", "", ...cells.map((c, i) => element(tag, figures.includes(i) ? "figure" : "", c)));
  const body = element("tbody", "");
  rows.forEach((cells) => body.append(row("td", cells)));
  return element("table", "", element("thead", "", row("th", headings)), body);
}

/** @param {number} share from 0 to 1 */
export function bar(share) {
  return Object.assign(element("progress", ""), { value: Number.isFinite(share) ? share : 0 });
}
