// The report of a replay, drawn from the data in its own file.
import { outcomeCharts, outputCharts } from "./charts.js";
import { Deck } from "./deck.js";
import { badge, byId, element, fill, tile } from "./dom.js";
import { ZoneClock, duration, figure, percent } from "./format.js";
import { lineChart } from "./line-chart.js";
import { listCard, shortfallCards, timeCell, unitsCard } from "./lists.js";
import { networkCards } from "./network.js";
import { TimeAxis } from "./time-axis.js";

/** @import { Card } from "./deck.js" */
/** @import { Column, ReportView, Values } from "./types.js" */

/** @type {ReportView} */
const report = JSON.parse(byId("data").textContent ?? "");
const { charts, executed, hindsight } = report;
const clock = new ZoneClock(report.zone);
const axis = new TimeAxis(charts, clock);
const chartDeck = new Deck(byId("charts"));
const listDeck = new Deck(byId("lists"));
/** @type {Set<string>} */
const unitsApart = new Set();

function heading() {
  const length = duration(report.intervals * charts.intervalMinutes);
  const cut = charts.starts.length < report.intervals;
  const extent = cut
    ? `; the charts show the first ${duration(charts.starts.length * charts.intervalMinutes)}`
    : "";
  return [
    element("h1", "", report.name),
    report.shortfalls.total > 0 ? badge("bad", "shortfall") : badge("good", "feasible"),
    element(
      "span",
      "faint",
      `${length} from ${clock.dayAndTime(charts.starts[0])} ${report.zone.name}${extent}`,
    ),
    element("p", "faint", report.description),
  ];
}

function totals() {
  const tiles = [
    tile("Cost", figure(executed.cost), "as executed"),
    tile("Emission", `${figure(executed.emission)} ${charts.emissionUnit}`, "as executed"),
    tile("Unserved", `${figure(executed.unservedMwh)} MWh`, "of demand"),
    tile("Curtailed", `${figure(executed.curtailedMwh)} MWh`, "of wind and sun"),
  ];
  if (!hindsight) return tiles;
  const regret = executed.objective - hindsight.objective;
  const share = hindsight.objective === 0 ? null : (100 * regret) / Math.abs(hindsight.objective);
  return [
    ...tiles,
    tile("Perfect foresight", figure(hindsight.objective), `objective ${report.weights}`),
    tile("Regret", percent(share), `${figure(regret)} above that`),
  ];
}

/** @returns {Card[]} */
function regretCharts() {
  if (!hindsight) return [];
  let sum = 0;
  const values = charts.cost.map((cost, t) => (sum += cost - hindsight.cost[t]));
  const chart = lineChart(axis, [{ name: "So far", values }], { atEnds: true });
  return [{ title: "Regret", note: "cost so far above perfect foresight", ...chart, legend: [] }];
}

/** @returns {Card[]} */
function forecastCharts() {
  return report.forecasts.first.map(({ feed, measure, dayAhead, actual }) => {
    const error = mean(actual.map((value, t) => Math.abs(value - dayAhead[t])));
    const lines = [
      { name: "Actual", values: actual },
      { name: "Forecast up to a day ahead", values: dayAhead },
    ];
    const note = `${measure}, mean error ${figure(+error.toPrecision(2))}`;
    return { title: `Forecast of ${feed}`, note, ...lineChart(axis, lines, { fromZero: false }) };
  });
}

/** @param {Values} values */
function mean(values) {
  return values.reduce((/** @type {number} */ sum, value) => sum + (value ?? 0), 0) / values.length;
}

function drawReport() {
  const means = {
    title: "Units",
    note: "mean output",
    of: (/** @type {Column} */ c) => mean(c.values),
  };
  listDeck.show([
    ...shortfallCards(report.shortfalls, charts.starts[0], charts.intervalMinutes, clock),
    ...networkCards(report.network, clock),
    unitsCard(charts, means, unitsApart, drawReport),
    listCard("Warnings in the plans", report.warnings, [], ({ start, text }) => [
      timeCell(clock, start),
      text,
    ]),
  ]);
  chartDeck.show([
    ...outputCharts(axis, charts, unitsApart),
    ...outcomeCharts(axis, charts),
    ...regretCharts(),
    ...forecastCharts(),
  ]);
}

document.title = `${report.name} – Rampline replay`;
fill(byId("heading"), ...heading());
fill(byId("tiles"), ...totals());
drawReport();
performance.measure("draw");
