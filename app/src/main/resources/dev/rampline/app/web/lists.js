// The tables that the live page and the report share.
import { element, table } from "./dom.js";
import { figure } from "./format.js";
import { PowerScale, isPower } from "./power-scale.js";

/** @import { Card } from "./deck.js" */
/** @import { Content } from "./dom.js" */
/** @import { ZoneClock } from "./format.js" */
/** @import { Excerpt, LikeWarnings, Shortfall } from "./types.js" */

const MOST_UNFOLDED = 2;

/** The groups of warnings that the reader has opened, so that news does not close them. */
const unfolded = new Set();

/**
 * @template T
 * @param {string} title
 * @param {Excerpt<T>} items
 * @param {string[]} headings
 * @param {(item: T) => Content[]} cells
 * @returns {Card}
 */
export function listCard(title, { first, total }, headings, cells) {
  const note = total > first.length ? `the first ${first.length} of ${figure(total)}` : "";
  const content = total === 0 ? element("p", "faint", "None.") : table(headings, first.map(cells));
  return { title, note, content: [content] };
}

/**
 * @param {ZoneClock} clock
 * @param {number} time
 */
export function timeCell(clock, time) {
  return element("span", "unbroken", clock.dayAndTime(time));
}

/**
 * @param {Excerpt<Shortfall>} shortfalls
 * @param {number} start that of their schedule
 * @param {number} intervalMinutes
 * @param {ZoneClock} clock
 * @returns {Card[]} none if there are no shortfalls
 */
export function shortfallCards(shortfalls, start, intervalMinutes, clock) {
  const powers = shortfalls.first.filter((row) => isPower(row.measure));
  const scale = new PowerScale(powers.map((row) => row.amount));
  const explained = shortfalls.first.some((row) => row.cause);
  const card = listCard("Shortfalls", shortfalls, ["Interval", "What", "Amount"], (row) => [
    timeCell(clock, start + (row.interval - 1) * intervalMinutes * 60_000),
    element(
      "div",
      "",
      row.unit === null ? row.what : `${row.unit}: ${row.what}`,
      element("p", "faint", row.cause),
    ),
    element("span", "unbroken", scale.text(row.amount, row.measure)),
  ]);
  return shortfalls.total > 0 ? [{ ...card, wide: explained }] : [];
}

/**
 * Each group of like warnings is its first one, with the rest folded away if they are many.
 * @template T
 * @param {string} title
 * @param {Excerpt<LikeWarnings<T>>} groups
 * @param {(warning: T) => Content[]} content
 * @returns {Card}
 */
export function warningsCard(title, groups, content) {
  return listCard(title, groups, [], ({ pattern, warnings: { first, total } }) => {
    const [head, ...rest] = first.map((warning) => element("p", "", ...content(warning)));
    if (total <= MOST_UNFOLDED) return [element("div", "", head, ...rest)];
    if (total > first.length) rest.push(element("p", "faint", "…"));
    const summary = element("summary", "", `and ${figure(total - 1)} more like it`);
    const fold = element("details", "", summary, ...rest);
    fold.open = unfolded.has(pattern);
    fold.ontoggle = () => (fold.open ? unfolded.add(pattern) : unfolded.delete(pattern));
    return [element("div", "", head, fold)];
  });
}
