// The charts that the live page and the report share.
import { bandsOf } from "./bands.js";
import { duration, figure } from "./format.js";
import { lineChart } from "./line-chart.js";
import { lookOf } from "./paint.js";
import { stackChart } from "./stack-chart.js";

/** @import { Card } from "./deck.js" */
/** @import { Line } from "./line-chart.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { ChartData, Column, Values } from "./types.js" */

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
    .map(({ title, note, columns, demand }) => ({
      title,
      note,
      wide: true,
      ...stackChart(axis, bandsOf(columns, singledOut), demand),
    }));
}

/**
 * @param {TimeAxis} axis
 * @param {ChartData} data
 * @returns {Card[]} price and cost, then those of emission, levels and gap that the system has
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
  const cards = [single("Price", "per MWh", data.price), single("Cost", each, data.cost)];
  if (data.emission.some((value) => value !== 0)) {
    cards.push(single("Emission", `${data.emissionUnit} ${each}`, data.emission));
  }
  const stores = data.levels.filter((column) => column.unit.capacity !== null);
  for (const kind of new Set(stores.map((column) => column.unit.kind))) {
    const { title, fromZero } = lookOf(kind).levels;
    const lines = stores.filter((column) => column.unit.kind === kind).map(levelLine);
    cards.push({ title, note: "% full", ...lineChart(axis, lines, { atEnds: true, fromZero }) });
  }
  if (data.gapPercent.some((value) => value !== null)) {
    cards.push(single("Gap to the bound", "% for each schedule", data.gapPercent));
  }
  return cards;
}

/**
 * @param {Column} column
 * @returns {Line}
 */
function levelLine({ unit, values }) {
  return {
    name: unit.id,
    values: values.map((level) =>
      level === null || !unit.capacity ? null : (100 * level) / unit.capacity,
    ),
    text: (t) => `${figure(values[t])} of ${figure(unit.capacity)}`,
  };
}
