// Spinning reserve against the need for it, and its price.
import { lineChart } from "./line-chart.js";
import { PowerScale } from "./power-scale.js";

/** @import { Card } from "./deck.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { ChartData, ReserveLevel } from "./types.js" */

/**
 * @param {TimeAxis} axis
 * @param {ChartData} data
 * @returns {Card[]} none if no reserve is needed
 */
export function reserveCharts(axis, { reserve }) {
  if (reserve.every((level) => level === null)) return [];
  /** @param {keyof ReserveLevel} field */
  const all = (field) => reserve.map((level) => level?.[field] ?? null);
  const scale = new PowerScale(all("heldMw"), all("needMw"));
  const lines = [
    { name: "Held", values: scale.convertAll(all("heldMw")) },
    { name: "Needed", values: scale.convertAll(all("needMw")) },
  ];
  const missing = scale.convertAll(all("shortMw"));
  if (missing.some(Boolean)) lines.push({ name: "Missing", values: missing });
  const title = "Reserve price";
  const prices = lineChart(axis, [{ name: title, values: all("price") }]);
  return [
    { title: "Reserve", note: scale.measure("MW"), ...lineChart(axis, lines) },
    { title, note: "per MW and hour", ...prices, legend: [] },
  ];
}
