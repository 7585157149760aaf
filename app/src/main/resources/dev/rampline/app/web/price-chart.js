// The clearing price. That of one more MWh jumps too much to share its axis, so it is in the tooltip.
import { figure } from "./format.js";
import { UNDRAWN, lineStroke } from "./paint.js";
import { plainLine } from "./plot.js";

/** @import { Card } from "./deck.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { ChartData } from "./types.js" */

/**
 * @param {TimeAxis} axis
 * @param {ChartData} data
 * @returns {Card}
 */
export function priceChart(axis, { clearingPrice, price }) {
  const title = "Clearing price";
  const paint = lineStroke(0);
  /** @param {number} t */
  const rows = (t) => [
    { name: title, paint, text: figure(clearingPrice[t]) },
    { name: "One more MWh", paint: UNDRAWN, text: figure(price[t]) },
  ];
  const series = [plainLine(axis.steps(clearingPrice), paint)];
  const option = axis.chart(series, rows, { fromZero: true, ticks: 4 });
  return { title, note: "per MWh", option, legend: [] };
}
