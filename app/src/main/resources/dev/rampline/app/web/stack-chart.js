// Units' outputs stacked against demand. What units take in, or export, hangs below zero.
import { figure } from "./format.js";
import { layerLabels } from "./layer-labels.js";
import { markLanes } from "./marks.js";
import { DEMAND_STROKE, hatchTile, lookOf } from "./paint.js";
import { plainLine } from "./plot.js";

/** @import { Band } from "./bands.js" */
/** @import { Key } from "./deck.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { Marks, Values } from "./types.js" */
/** @import { EChartsOption, SeriesOption } from "echarts" */
/** @typedef {{band: Band, sizes: number[], edges: number[]}} Layer its edges are those away from zero */

/**
 * @param {TimeAxis} axis
 * @param {Band[]} units
 * @param {{name: string, values: Values, unserved: number[]}} demand
 * @param {Marks[]} marks
 * @returns {{option: EChartsOption, legend: Key[]}}
 */
export function stackChart(axis, units, demand, marks) {
  const bands = [...units];
  if (demand.unserved.some((value) => value > 0)) {
    const below = demand.unserved.map(() => 0);
    const paint = lookOf("unserved");
    bands.push({ name: paint.name, paint, units: [], above: demand.unserved, below });
  }
  const above = stacked(bands, "above");
  // Each layer is filled down to zero, so the outer ones are painted first.
  const layers = [...stacked(bands, "below"), ...above].reverse();
  const demandKey = { name: demand.name, paint: DEMAND_STROKE };
  const lanes = markLanes(axis, marks);
  const series = [
    ...layers.map((layer) => layerArea(axis, layer)),
    { ...plainLine(axis.steps(demand.values), DEMAND_STROKE), z: 4 },
    layerLabels(axis, above),
    ...lanes.series,
  ];
  /** @param {number} t */
  const rows = (t) => [
    { ...demandKey, text: figure(demand.values[t]) },
    ...bands.map((band) => ({ ...band, text: figure(band.above[t] + band.below[t]) })).reverse(),
  ];
  return {
    option: axis.chart(series, rows, { fromZero: true, ticks: 6, headroomPx: lanes.heightPx }),
    legend: [demandKey, ...bands, ...lanes.legend],
  };
}

/**
 * @param {Band[]} bands
 * @param {"above" | "below"} side
 */
function stacked(bands, side) {
  /** @type {Layer[]} */
  const layers = [];
  for (const band of bands) {
    const sizes = band[side];
    if (sizes.some((size) => size !== 0)) {
      const edges = sizes.map((size, t) => size + (layers.at(-1)?.edges[t] ?? 0));
      layers.push({ band, sizes, edges });
    }
  }
  return layers;
}

/**
 * @param {TimeAxis} axis
 * @param {Layer} layer
 * @returns {SeriesOption}
 */
function layerArea(axis, { band, edges }) {
  return {
    ...plainLine(axis.steps(edges), { color: "white", dash: [], width: 1 }),
    areaStyle: { opacity: 1, color: { image: hatchTile(band.paint), repeat: "repeat" } },
  };
}
