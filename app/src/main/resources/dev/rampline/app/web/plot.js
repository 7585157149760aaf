// What all charts have in common. No user's text goes to ECharts as a name or a template: it would
// read them as markup. Labels come from functions, and tooltips are elements.
import { element, table } from "./dom.js";
import { shortFigure } from "./format.js";
import { FAINT, RULE, swatch } from "./paint.js";

/** @import { Key } from "./deck.js" */
/** @import { Stroke } from "./paint.js" */
/** @import { EChartsOption, LineSeriesOption } from "echarts" */

const TOOLTIP_ROWS = 20;

/** Leaves an axis's end to ECharts, whose types do not say that null does. */
const AUTOMATIC = /** @type {never} */ (null);

export const PLOT_MARGINS = { left: 48, right: 22, top: 22, bottom: 24 };

export const BOTTOM_AXIS = {
  axisLine: { onZero: false, lineStyle: { color: FAINT } },
  axisLabel: { color: FAINT, hideOverlap: true },
};

/**
 * @param {boolean} fromZero
 * @returns {EChartsOption["yAxis"]}
 */
export function valueAxis(fromZero) {
  return {
    type: "value",
    scale: !fromZero,
    // A small dip below zero is not given a whole step of the axis.
    min: ({ min, max }) => (min < 0 && -min < max / 10 ? 1.2 * min : AUTOMATIC),
    axisLabel: { color: FAINT, formatter: shortFigure },
    splitLine: { lineStyle: { color: RULE } },
  };
}

/**
 * A line that the tooltip passes over.
 * @param {LineSeriesOption["data"]} data
 * @param {Stroke} stroke
 * @returns {LineSeriesOption}
 */
export function plainLine(data, { color, dash, width }) {
  const lineStyle = { color, width, type: dash.length ? dash : /** @type {const} */ ("solid") };
  return { type: "line", data, lineStyle, symbol: "none", silent: true, tooltip: { show: false } };
}

/**
 * @param {(index: number) => {title: string, rows: (Key & {text: string})[]}} describe
 * @returns {EChartsOption["tooltip"]} of the one series that is not a plain line
 */
export function tooltipOf(describe) {
  return {
    trigger: "axis",
    confine: true,
    transitionDuration: 0,
    formatter: (points) => {
      const { title, rows } = describe([points].flat()[0].dataIndex);
      const cells = rows
        .slice(0, TOOLTIP_ROWS)
        .map((row) => [swatch(row.paint), row.name, row.text]);
      if (rows.length > TOOLTIP_ROWS)
        cells.push(["", `and ${rows.length - TOOLTIP_ROWS} more`, ""]);
      return element("div", "tooltip", element("strong", "", title), table([], cells, [2]));
    },
  };
}
