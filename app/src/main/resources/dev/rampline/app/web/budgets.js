// Budgets: what is used of each, against its cap.
import { bar, element, table } from "./dom.js";
import { figure } from "./format.js";
import { lineChart } from "./line-chart.js";
import { PowerScale, isPower } from "./power-scale.js";

/** @import { Card } from "./deck.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { BudgetCourse, BudgetStanding, Excerpt } from "./types.js" */

/** A solver gives a budget that does not bind a price such as 1e-9, not 0. */
const SHADOW_PRICE_DECIMALS = 6;

/**
 * @param {Excerpt<BudgetStanding>} budgets
 * @param {string} extent what time the figures cover
 * @returns {Card[]} none if there are no budgets
 */
export function budgetCards({ first, total }, extent) {
  if (total === 0) return [];
  const rows = first.map(({ id, measure, used, cap, price }) => {
    const scale = new PowerScale([used, cap]);
    return [
      id,
      scale.text(used, measure),
      scale.text(cap, measure),
      bar(used / cap),
      element(
        "span",
        "unbroken",
        price === null ? "–" : `${figure(+price.toFixed(SHADOW_PRICE_DECIMALS))} per ${measure}`,
      ),
    ];
  });
  const note = total > first.length ? `${extent}; the first ${first.length} of ${total}` : extent;
  const content = [table(["Budget", "Used", "Cap", "", "Shadow price"], rows, [1, 2])];
  return [{ title: "Budgets", note, content }];
}

/**
 * @param {TimeAxis} axis
 * @param {Excerpt<BudgetCourse>} courses
 * @returns {Card[]}
 */
export function budgetCharts(axis, courses) {
  return courses.first.map(({ id, measure, used, cap }) => {
    const scale = new PowerScale(used, cap);
    const lines = [
      { name: "Used in the cycle so far", values: used },
      { name: "Cap", values: cap },
    ].map((line) => (isPower(measure) ? { ...line, values: scale.convertAll(line.values) } : line));
    const chart = lineChart(axis, lines, { atEnds: true });
    return { title: `Budget ${id}`, note: scale.measure(measure), ...chart };
  });
}
