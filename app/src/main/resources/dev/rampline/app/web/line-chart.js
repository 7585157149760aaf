import { figure } from "./format.js";
import { lineStroke } from "./paint.js";
import { plainLine } from "./plot.js";

/** @import { Key } from "./deck.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { Values } from "./types.js" */
/** @import { EChartsOption } from "echarts" */
/** @typedef {{name: string, values: Values, text?: (interval: number) => string}} Line */

const LONGEST_LEGEND = 20;

/**
 * @param {TimeAxis} axis
 * @param {Line[]} lines
 * @param {{atEnds?: boolean, fromZero?: boolean}} [manner] atEnds for levels, which do not step
 * @returns {{option: EChartsOption, legend: Key[]}}
 */
export function lineChart(axis, lines, { atEnds = false, fromZero = true } = {}) {
  const keys = lines.map((line, i) => ({ ...line, paint: lineStroke(i) }));
  // One level alone makes no line.
  const sloped = atEnds && lines[0].values.length > 1;
  const series = keys.map((key) =>
    plainLine(sloped ? axis.ends(key.values) : axis.steps(key.values), key.paint),
  );
  /** @param {number} t */
  const rows = (t) => keys.map((key) => ({ ...key, text: key.text?.(t) ?? figure(key.values[t]) }));
  return {
    option: axis.chart(series, rows, { fromZero, ticks: 4 }),
    legend: keys.slice(0, LONGEST_LEGEND),
  };
}
