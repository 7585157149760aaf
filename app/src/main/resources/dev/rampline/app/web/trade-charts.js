// What each connection imports and exports, against the prices that explain it.
import { figure } from "./format.js";
import { FAINT, hatchTile, lighter, lineStroke, lookOf } from "./paint.js";
import { PLOT_MARGINS, plainLine, valueAxis } from "./plot.js";
import { PowerScale } from "./power-scale.js";

/** @import { Card } from "./deck.js" */
/** @import { Line } from "./line-chart.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { ChartData, Column, TradePrices } from "./types.js" */

const MOST_TRADE_CHARTS = 4;
const TRADE_CHART_PX = 240;

/** @param {ChartData} data */
export function connectionsOf(data) {
  return data.powerMw.filter((column) => column.unit.kind === "connection");
}

/**
 * @param {TimeAxis} axis
 * @param {ChartData} data
 * @param {TradePrices[]} known a connection that is not among these is shown against the clearing price
 * @param {Set<string>} singledOut the ids of units that get a chart however many there are
 * @returns {Card[]}
 */
export function tradeCharts(axis, data, known, singledOut) {
  return connectionsOf(data)
    .filter((column, place) => place < MOST_TRADE_CHARTS || singledOut.has(column.unit.id))
    .map((column) => {
      const own = known.find((prices) => prices.connection === column.unit.id);
      const prices = own
        ? [
            { name: "Buying price", values: own.buying },
            { name: "Selling price", values: own.selling },
          ]
        : [{ name: "Clearing price", values: data.clearingPrice }];
      return tradeChart(axis, column, prices);
    });
}

/**
 * @param {TimeAxis} axis
 * @param {Column} connection
 * @param {Line[]} prices
 * @returns {Card}
 */
function tradeChart(axis, { unit, values }, prices) {
  const scale = new PowerScale(values);
  const power = scale.convertAll(values);
  const look = lookOf(unit.kind);
  const flows = [
    { name: "Import", paint: lighter(look, 0.45), side: Math.max },
    { name: "Export", paint: lighter({ ...look, hatch: "" }, 0.7), side: Math.min },
  ].map((flow) => ({ ...flow, values: power.map((value) => flow.side(0, value ?? 0)) }));
  const lines = prices.map((price, i) => ({ ...price, paint: lineStroke(i) }));
  const series = [
    ...flows.map((flow) => ({
      ...plainLine(axis.steps(flow.values), { color: FAINT, dash: [], width: 0 }),
      areaStyle: { opacity: 1, color: { image: hatchTile(flow.paint), repeat: "repeat" } },
    })),
    ...lines.map((line) => ({ ...plainLine(axis.steps(line.values), line.paint), yAxisIndex: 1 })),
  ];
  /** @param {number} t */
  const rows = (t) => [
    ...flows.map((flow) => ({ ...flow, text: figure(Math.abs(flow.values[t])) })),
    ...lines.map((line) => ({ ...line, text: figure(line.values[t]) })),
  ];
  const chart = axis.chart(series, rows, { fromZero: true, ticks: 6 });
  const priceAxis = { ...valueAxis(true), splitLine: { show: false } };
  return {
    title: `Trades of ${unit.id}`,
    note: `${scale.measure("MW")} on the left, prices per MWh on the right`,
    wide: true,
    heightPx: TRADE_CHART_PX,
    option: {
      ...chart,
      grid: { ...chart.grid, right: PLOT_MARGINS.left },
      yAxis: [chart.yAxis, priceAxis],
    },
    legend: [...flows, ...lines],
  };
}
