// The clearing price, with the price of one more MWh behind it.
import { figure } from "./format.js";
import { FAINT, lineStroke } from "./paint.js";
import { plainLine } from "./plot.js";

/** @import { Card } from "./deck.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { ChartData } from "./types.js" */

/** How far past the clearing prices the other line may go, as a share of their range. */
const PRICE_OVERHANG = 0.25;

/**
 * @param {TimeAxis} axis
 * @param {ChartData} data
 * @returns {Card}
 */
export function priceChart(axis, { clearingPrice, price }) {
  const lead = { name: "Clearing price", paint: lineStroke(0), values: clearingPrice };
  const paint = { color: FAINT, dash: [2, 2], width: 1 };
  const marginal = { name: "One more MWh", paint, values: price };
  const differs = price.some((value, t) => figure(value) !== figure(clearingPrice[t]));
  const keys = differs ? [lead, marginal] : [lead];
  const series = [{ ...plainLine(axis.steps(clearingPrice), lead.paint), z: 3 }];
  if (differs) {
    series.push({ ...plainLine(axis.steps(within(price, clearingPrice)), paint), z: 2 });
  }
  /** @param {number} t */
  const rows = (t) => keys.map((key) => ({ ...key, text: figure(key.values[t]) }));
  return {
    title: lead.name,
    note: "per MWh",
    option: axis.chart(series, rows, { fromZero: true, ticks: 4 }),
    legend: differs ? keys : [],
  };
}

/**
 * Leaves out the values that would stretch the axis of the others. The tooltip still has them.
 * @param {number[]} values
 * @param {number[]} others
 */
function within(values, others) {
  const low = others.reduce((least, value) => Math.min(least, value), 0);
  const high = others.reduce((most, value) => Math.max(most, value), 0);
  const room = PRICE_OVERHANG * (high - low);
  const floor = low < 0 ? low - room : 0;
  return values.map((value) => (value < floor || value > high + room ? null : value));
}
