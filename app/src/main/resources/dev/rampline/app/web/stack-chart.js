// Units' outputs stacked against demand. What stores take in hangs below zero.
import { figure } from "./format.js";
import { DEMAND_STROKE, INK, KINDS, hatchTile } from "./paint.js";
import { plainLine } from "./plot.js";

/** @import { Band } from "./bands.js" */
/** @import { Key } from "./deck.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { Values } from "./types.js" */
/** @import { EChartsOption, SeriesOption } from "echarts" */
/** @typedef {{band: Band, sizes: number[], edges: number[]}} Layer its edges are those away from zero */

const NEGLIGIBLE = 1e-4;
const LEAST_LABELLED_SHARE = 0.05;
const LONGEST_LABEL = 20;

/**
 * @param {TimeAxis} axis
 * @param {Band[]} units
 * @param {{name: string, values: Values, unserved: number[]}} demand
 * @returns {{option: EChartsOption, legend: Key[]}}
 */
export function stackChart(axis, units, demand) {
  const bands = [...units];
  if (demand.unserved.some((value) => value > NEGLIGIBLE)) {
    const below = demand.unserved.map(() => 0);
    bands.push({ name: KINDS.unserved.name, paint: KINDS.unserved, above: demand.unserved, below });
  }
  const above = stacked(bands, "above");
  // Each layer is filled down to zero, so the outer ones are painted first.
  const layers = [...stacked(bands, "below"), ...above].reverse();
  const demandKey = { name: demand.name, paint: DEMAND_STROKE };
  const series = [
    ...layers.map((layer) => layerArea(axis, layer)),
    { ...plainLine(axis.steps(demand.values), DEMAND_STROKE), z: 4 },
    layerLabels(axis, above),
  ];
  /** @param {number} t */
  const rows = (t) => [
    { ...demandKey, text: figure(demand.values[t]) },
    ...bands.map((band) => ({ ...band, text: figure(band.above[t] + band.below[t]) })).reverse(),
  ];
  return { option: axis.chart(series, rows, true), legend: [demandKey, ...bands] };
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
    if (sizes.some((size) => Math.abs(size) > NEGLIGIBLE)) {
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
    ...plainLine(axis.steps(edges), { color: "white", dash: [], width: 0.75 }),
    areaStyle: { opacity: 1, color: { image: hatchTile(band.paint), repeat: "repeat" } },
  };
}

/**
 * Names each layer where it is thickest, if it is thick enough and away from the chart's sides.
 * @param {TimeAxis} axis
 * @param {Layer[]} layers
 * @returns {SeriesOption}
 */
function layerLabels(axis, layers) {
  const height = layers.at(-1)?.edges.reduce((a, b) => Math.max(a, b)) ?? 0;
  const data = layers.flatMap(({ band, sizes, edges }) => {
    const margin = Math.floor(sizes.length / 6);
    /** @param {number} t */
    const room = (t) => Math.min(sizes[t - 1] ?? Infinity, sizes[t], sizes[t + 1] ?? Infinity);
    const inner = [...sizes.keys()].slice(margin, sizes.length - margin);
    const t = inner.reduce((best, next) => (room(next) > room(best) ? next : best));
    const text = band.name.length > LONGEST_LABEL ? `${band.name.slice(0, LONGEST_LABEL)}…` : band.name;
    const point = { value: [axis.position(t, 0.5), edges[t] - sizes[t] / 2], label: { formatter: () => text } };
    return sizes[t] > LEAST_LABELLED_SHARE * height ? [point] : [];
  });
  return {
    type: "scatter",
    data,
    z: 5,
    silent: true,
    symbolSize: 1,
    itemStyle: { color: "transparent", opacity: 1 },
    tooltip: { show: false },
    label: { show: true, color: INK, fontSize: 11, fontWeight: "bold", textBorderColor: "white", textBorderWidth: 2.5 },
    labelLayout: { hideOverlap: true },
  };
}
