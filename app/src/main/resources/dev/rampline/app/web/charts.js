// The charts that the live page and the report share.
import { bandsOf } from "./bands.js";
import { duration, largestOf } from "./format.js";
import { lineChart } from "./line-chart.js";
import { onOffCharts, startsChart } from "./on-off-chart.js";
import { lookOf } from "./paint.js";
import { PowerScale, isPower } from "./power-scale.js";
import { priceChart } from "./price-chart.js";
import { reserveCharts } from "./reserve-charts.js";
import { stackChart } from "./stack-chart.js";

/** @import { Card } from "./deck.js" */
/** @import { Line } from "./line-chart.js" */
/** @import { Turn } from "./runs.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { ChartData, Column, Values } from "./types.js" */

/** A capacity this many times all that a store ever holds stands for "no limit". */
const UNLIMITED_TIMES = 1e5;

/**
 * @param {TimeAxis} axis
 * @param {ChartData} data
 * @param {Set<string>} singledOut the ids of units that keep a band of their own
 * @returns {Card[]} power, and heat if there is any
 */
export function outputCharts(axis, data, singledOut) {
  const load = { name: "Load", values: data.loadMw, unserved: data.unservedMw };
  const heat = { name: "Heat demand", values: data.heatDemandMwth, unserved: data.unservedMwth };
  return [
    { title: "Power", note: "MW", columns: data.powerMw, demand: load },
    { title: "Heat", note: "MWth", columns: data.heatMwth, demand: heat },
  ]
    .filter(({ columns }) => columns.length > 0)
    .map(({ title, note, columns, demand }) => {
      const scale = new PowerScale(demand.values, ...columns.map((column) => column.values));
      const scaled = columns.map(({ unit, values }) => ({ unit, values: scale.convertAll(values) }));
      const scaledDemand = {
        name: demand.name,
        values: scale.convertAll(demand.values),
        unserved: demand.unserved.map((value) => scale.convert(value)),
      };
      const chart = stackChart(axis, bandsOf(scaled, singledOut), scaledDemand, data.marks);
      return { title, note: scale.measure(note), wide: true, ...chart };
    });
}

/**
 * @param {TimeAxis} axis
 * @param {ChartData} data
 * @param {Turn[]} turns
 * @param {Set<string>} singledOut
 * @returns {Card[]} those of commitment and reserve that the system has
 */
export function readinessCharts(axis, data, turns, singledOut) {
  return [
    ...onOffCharts(axis, data.on, turns, singledOut),
    ...(data.on.length > 0 ? [startsChart(axis, turns)] : []),
    ...reserveCharts(axis, data),
  ];
}

/**
 * @param {TimeAxis} axis
 * @param {ChartData} data
 * @returns {Card[]} prices and cost, then those of emission, levels and gap that the system has
 */
export function outcomeCharts(axis, data) {
  const each = `per ${data.intervalMinutes === 60 ? "hour" : duration(data.intervalMinutes)}`;
  /** @type {(title: string, note: string, values: Values) => Card} */
  const single = (title, note, values) => ({
    title,
    note,
    ...lineChart(axis, [{ name: title, values }]),
    legend: [],
  });
  const cards = [priceChart(axis, data)];
  if (data.heatPrice.some((value) => value !== null)) {
    cards.push(single("Heat price", "per MWh", data.heatPrice));
  }
  cards.push(single("Cost", each, data.cost));
  if (data.emission.some((value) => value !== 0)) {
    cards.push(single("Emission", `${data.emissionUnit} ${each}`, data.emission));
  }
  const stores = data.levels.filter((column) => column.unit.capacity !== null);
  for (const kind of new Set(stores.map((column) => column.unit.kind))) {
    const { title, fromZero, measure } = lookOf(kind).levels;
    const columns = stores.filter((column) => column.unit.kind === kind);
    const { note, lines } = levelLines(columns, measure);
    cards.push({ title, note, ...lineChart(axis, lines, { atEnds: true, fromZero }) });
  }
  if (data.gapPercent.some((value) => value !== null)) {
    const gaps = data.gapPercent.map(plainPercent);
    cards.push(single("Gap to the bound", "% for each schedule", gaps));
  }
  return cards;
}

/** @param {number | null} value without the solver's last digits, which would stretch an axis */
function plainPercent(value) {
  return value === null ? null : +value.toFixed(4);
}

/**
 * Levels as shares of capacity or, where a capacity stands for "no limit", as they are.
 * @param {Column[]} columns
 * @param {string} measure
 * @returns {{note: string, lines: Line[]}}
 */
function levelLines(columns, measure) {
  const scale = new PowerScale(...columns.map((column) => column.values));
  const unlimited = columns.some(
    ({ unit, values }) => (unit.capacity ?? 0) >= UNLIMITED_TIMES * Math.max(1, largestOf(values)),
  );
  if (unlimited) {
    const lines = columns.map(({ unit, values }) => ({
      name: unit.id,
      values: isPower(measure) ? scale.convertAll(values) : values,
    }));
    return { note: scale.measure(measure), lines };
  }
  const lines = columns.map(({ unit, values }) => ({
    name: unit.id,
    values: values.map((level) =>
      level === null || !unit.capacity ? null : plainPercent((100 * level) / unit.capacity),
    ),
    text: (/** @type {number} */ t) =>
      `${scale.text(values[t], measure)} of ${scale.text(unit.capacity, measure)}`,
  }));
  return { note: "% full", lines };
}
