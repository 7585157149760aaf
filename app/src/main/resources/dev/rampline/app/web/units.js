// The table of units and their outputs.
import { bandsOf } from "./bands.js";
import { badge, bar, element, table } from "./dom.js";
import { largestOf } from "./format.js";
import { lookOf, swatch } from "./paint.js";
import { PowerScale } from "./power-scale.js";

/** @import { Card } from "./deck.js" */
/** @import { ChartData, Column, Member } from "./types.js" */
/**
 * @typedef {object} Reading a column of the table
 * @property {string} heading
 * @property {(column: Column) => number | null} of
 * @property {string[]} out the units that are out of service then
 */

/**
 * Pressing a unit gives it a band of its own. The bars show the first reading.
 * @param {ChartData} data
 * @param {{title: string, note: string, readings: Reading[]}} caption
 * @param {Set<string>} singledOut
 * @param {() => void} redraw
 * @returns {Card}
 */
export function unitsCard(data, { title, note, readings }, singledOut, redraw) {
  const outputs = [
    ...outputsOf(data.powerMw, "MW", (unit) => unit.ratingMw, singledOut),
    ...outputsOf(data.heatMwth, "MWth", (unit) => unit.ratingMwth, singledOut),
  ].filter(({ column }) => readings.some((reading) => reading.of(column) !== null));
  const scale = new PowerScale(...readings.map(({ of }) => outputs.map((o) => of(o.column))));
  const switches = new Map(data.on.map((column) => [column.unit.id, column]));
  const isOut = (/** @type {{column: Column}} */ o) => +readings[0].out.includes(o.column.unit.id);
  // A long list scrolls, and a unit that is out must not be missed at its end.
  outputs.sort((a, b) => isOut(b) - isOut(a));
  const rows = outputs.map(({ column, measure, rating, paint }) => {
    const { id, kind } = column.unit;
    const [first, ...later] = readings.map(({ of, out }) => {
      if (out.includes(id)) return badge("bad", "out");
      const on = switches.get(id);
      return on && of(on) === 0 ? element("span", "faint", "off") : scale.text(of(column), measure);
    });
    return [
      element("span", "unit", swatch(paint), unitButton(id, singledOut, redraw)),
      element("span", "unbroken", lookOf(kind).name),
      first,
      bar(Math.abs(readings[0].of(column) ?? 0) / (rating ?? largestOf(column.values))),
      element("span", "faint", rating === null ? "–" : scale.text(rating, measure)),
      ...later,
    ];
  });
  const [first, ...later] = readings.map((reading) => reading.heading);
  const figures = [2, 4, ...later.map((_, i) => 5 + i)];
  const units = table(["Unit", "Kind", first, "", "Rating", ...later], rows, figures);
  units.className = "units";
  return { title, note, content: [units] };
}

/**
 * @param {Column[]} columns
 * @param {string} measure
 * @param {(unit: Member) => number | null} ratingOf
 * @param {Set<string>} singledOut
 */
function outputsOf(columns, measure, ratingOf, singledOut) {
  const bands = bandsOf(columns, singledOut);
  const paints = new Map(bands.flatMap(({ units, paint }) => units.map((id) => [id, paint])));
  return columns.map((column) => ({
    column,
    measure,
    rating: ratingOf(column.unit),
    paint: paints.get(column.unit.id) ?? lookOf(column.unit.kind),
  }));
}

/**
 * @param {string} id
 * @param {Set<string>} singledOut
 * @param {() => void} redraw
 */
function unitButton(id, singledOut, redraw) {
  const button = element("button", "", id);
  button.ariaPressed = String(singledOut.has(id));
  button.title = "Keep it apart in the charts";
  button.onclick = () => {
    if (!singledOut.delete(id)) singledOut.add(id);
    redraw();
  };
  return button;
}
