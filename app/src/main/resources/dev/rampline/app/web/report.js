// The report of a replay, drawn from the data in its own file.
import { budgetCards, budgetCharts } from "./budgets.js";
import { outcomeCharts, outputCharts, readinessCharts } from "./charts.js";
import { Deck } from "./deck.js";
import { badge, byId, element, fill, tile } from "./dom.js";
import { ZoneClock, duration, figure, percent, tileFigure } from "./format.js";
import { lineChart } from "./line-chart.js";
import { shortfallCards, timeCell, warningsCard } from "./lists.js";
import { networkCards } from "./network.js";
import { PowerScale, isPower } from "./power-scale.js";
import { turnsOf } from "./runs.js";
import { TimeAxis } from "./time-axis.js";
import { tradeCharts } from "./trade-charts.js";
import { unitsCard } from "./units.js";

/** @import { Card } from "./deck.js" */
/** @import { Column, ReportView, Values } from "./types.js" */

/** @type {ReportView} */
const report = JSON.parse(byId("data").textContent ?? "");
const { charts, executed, hindsight } = report;
const clock = new ZoneClock(report.zone);
const axis = new TimeAxis(charts, clock);
const turns = turnsOf(charts.on, charts.starts.length, true);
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
  const { prices, unservedMwh, curtailedMwh, lossMwh, missingReserveMwh, starts } = executed;
  const scale = new PowerScale(charts.loadMw, ...charts.powerMw.map((column) => column.values));
  const range = `${tileFigure(prices.least)} to ${tileFigure(prices.most)}`;
  const causes = new Set(executed.unservedCauses.flatMap((labels) => labels.split(", ")));
  const tiles = [
    tile("Cost", tileFigure(executed.cost), "as executed"),
    ...moneyTiles(scale),
    tile("Clearing price", tileFigure(prices.mean), `mean per MWh; ${range}`),
    tile("Emission", `${tileFigure(executed.emission)} ${charts.emissionUnit}`, "as executed"),
    tile("Unserved", scale.text(unservedMwh, "MWh"), [...causes].join(", ") || "of demand"),
    tile("Curtailed", scale.text(curtailedMwh, "MWh"), "of wind and sun"),
  ];
  if (lossMwh !== 0) tiles.push(tile("Losses", scale.text(lossMwh, "MWh"), "in transmission"));
  if (charts.on.length > 0) {
    tiles.push(tile("Starts", figure(starts.count), `for ${tileFigure(starts.cost)} of the cost`));
  }
  if (charts.reserve.some(Boolean)) {
    tiles.push(tile("Missing reserve", scale.text(missingReserveMwh, "MWh"), "needed, not held"));
  }
  if (!hindsight) return tiles;
  const regret = beyondRounding(executed.objective - hindsight.objective, hindsight.turnover);
  const share = hindsight.turnover === 0 ? null : (100 * regret) / hindsight.turnover;
  const of = hindsight.turnover > Math.abs(hindsight.objective) ? "of the money turned over; " : "";
  const foresight = `${tileFigure(hindsight.objective)} with perfect foresight (${report.weights})`;
  return [...tiles, tile("Regret", percent(share), `${of}${tileFigure(regret)} above ${foresight}`)];
}

/** @param {PowerScale} scale */
function moneyTiles(scale) {
  const { cost, trades, worthLeft } = executed;
  const tiles = [];
  if (report.charts.buyingPrice.length > 0) {
    const [bought, sold] = [trades.importedMwh, trades.exportedMwh].map((v) => scale.text(v, "MWh"));
    tiles.push(
      tile("Spent", tileFigure(cost + trades.earned), `${bought} imported`),
      tile("Earned", tileFigure(trades.earned), `${sold} exported`),
    );
  }
  if (worthLeft !== 0) tiles.push(tile("Left in stores", tileFigure(worthLeft), "at final values"));
  return tiles;
}

/** @returns {Card[]} */
function regretCharts() {
  if (!hindsight) return [];
  let sum = 0;
  const values = charts.cost.map((cost, t) =>
    beyondRounding((sum += cost - hindsight.cost[t]), executed.cost + 2 * executed.trades.earned),
  );
  const chart = lineChart(axis, [{ name: "So far", values }], { atEnds: true });
  return [{ title: "Regret", note: "cost so far above perfect foresight", ...chart, legend: [] }];
}

/** @returns {Card[]} */
function forecastCharts() {
  return report.forecasts.first.map(({ feed, measure, dayAhead, actual }) => {
    const scale = new PowerScale(actual, dayAhead);
    const [real, forecast] = [actual, dayAhead].map((values) =>
      isPower(measure) ? values.map((value) => scale.convert(value)) : values,
    );
    const error = mean(real.map((value, t) => Math.abs(value - forecast[t])));
    const lines = [
      { name: "Actual", values: real },
      { name: "Forecast up to a day ahead", values: forecast },
    ];
    const note = `${scale.measure(measure)}, mean error ${figure(+error.toPrecision(2))}`;
    return { title: `Forecast of ${feed}`, note, ...lineChart(axis, lines, { fromZero: false }) };
  });
}

/**
 * @param {number} difference
 * @param {number} total the size of what was subtracted, which the charts have in single precision
 */
function beyondRounding(difference, total) {
  return Math.abs(difference) < 1e-7 * Math.abs(total) ? 0 : difference;
}

/** @param {Values} values */
function mean(values) {
  return values.reduce((/** @type {number} */ sum, value) => sum + (value ?? 0), 0) / values.length;
}

function drawReport() {
  const means = {
    title: "Units",
    note: "mean output",
    readings: [{ heading: "Output", of: (/** @type {Column} */ c) => mean(c.values), out: [] }],
  };
  listDeck.show([
    ...shortfallCards(report.shortfalls, charts.starts[0], charts.intervalMinutes, clock),
    ...budgetCards(report.budgets, "over the whole run, with the median price"),
    ...networkCards(report.network, clock),
    unitsCard(charts, means, unitsApart, drawReport),
    warningsCard("Warnings in the plans", report.warnings, ({ start, text }) => [
      timeCell(clock, start),
      ` ${text}`,
    ]),
  ]);
  chartDeck.show([
    ...outputCharts(axis, charts, unitsApart),
    ...tradeCharts(axis, charts, unitsApart),
    ...budgetCharts(axis, report.budgetCourses),
    ...readinessCharts(axis, charts, turns, unitsApart),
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
