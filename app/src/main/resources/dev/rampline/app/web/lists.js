// The tables that the live page and the report share.
import { bar, element, table } from "./dom.js";
import { figure, largestOf } from "./format.js";
import { lookOf } from "./paint.js";
import { PowerScale, isPower } from "./power-scale.js";

/** @import { Card } from "./deck.js" */
/** @import { Content } from "./dom.js" */
/** @import { ZoneClock } from "./format.js" */
/** @import { ChartData, Column, Excerpt, Shortfall } from "./types.js" */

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
 * Every unit with one figure of its output. Pressing a unit gives it a band of its own.
 * @param {ChartData} data
 * @param {{title: string, note: string, of: (column: Column) => number | null}} measure
 * @param {Set<string>} singledOut
 * @param {() => void} redraw
 * @returns {Card}
 */
export function unitsCard(data, measure, singledOut, redraw) {
  const outputs = [
    ...data.powerMw.map((column) => ({
      unit: column.unit,
      value: measure.of(column),
      suffix: "MW",
    })),
    ...data.heatMwth.map((column) => ({
      unit: column.unit,
      value: measure.of(column),
      suffix: "MWth",
    })),
  ];
  const largest = largestOf(outputs.map(({ value }) => value));
  const scale = new PowerScale([largest]);
  const off = new Set(data.on.filter((c) => measure.of(c) === 0).map((c) => c.unit.id));
  const rows = outputs.map(({ unit, value, suffix }) => {
    const button = element("button", "", unit.id);
    button.ariaPressed = String(singledOut.has(unit.id));
    button.title = "Keep it apart in the charts";
    button.onclick = () => {
      if (!singledOut.delete(unit.id)) singledOut.add(unit.id);
      redraw();
    };
    return [
      button,
      element("span", "unbroken", lookOf(unit.kind).name),
      off.has(unit.id) ? element("span", "faint", "off") : scale.text(value, suffix),
      bar(Math.abs(value ?? 0) / largest),
    ];
  });
  const content = [table(["Unit", "Kind", "Output", ""], rows, [2])];
  return { title: measure.title, note: measure.note, content };
}
