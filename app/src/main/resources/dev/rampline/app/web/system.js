// One system on the live page.
import { budgetCards } from "./budgets.js";
import { outcomeCharts, outputCharts, readinessCharts } from "./charts.js";
import { Deck } from "./deck.js";
import { byId, element, fill, tile } from "./dom.js";
import { ZoneClock, duration, figure, percent, tileFigure } from "./format.js";
import { shortfallCards, warningsCard } from "./lists.js";
import { networkCards } from "./network.js";
import { conditionBadge } from "./picker.js";
import { PowerScale } from "./power-scale.js";
import { turnsOf } from "./runs.js";
import { leadingInterval, setpointsCard } from "./setpoints.js";
import { feedsCard, refusalsCard } from "./system-lists.js";
import { TimeAxis } from "./time-axis.js";
import { connectionsOf, tradeCharts } from "./trade-charts.js";

/** @import { Content } from "./dom.js" */
/** @import { Turn } from "./runs.js" */
/** @import { ChartData, RoundSummary, SystemView } from "./types.js" */

const leadDeck = new Deck(byId("lead"));
const chartDeck = new Deck(byId("charts"));
const listDeck = new Deck(byId("lists"));
/** @type {Set<string>} */
const unitsApart = new Set();

/** @param {SystemView} view */
export function showSystem(view) {
  const clock = new ZoneClock(view.zone);
  const { round, charts } = view;
  const refusals = refusalsCard("Rejections", view.refusals, clock);
  const turns = turnsOf(charts.on, charts.starts.length, false);
  document.title = `${view.id} – Rampline`;
  fill(byId("heading"), ...systemHeading(view, clock));
  showNotice(...feedAdvice(view));
  fill(byId("tiles"), ...(round ? roundTiles(view, round, turns, clock) : []));
  if (!round) {
    leadDeck.show([]);
    chartDeck.show([]);
    listDeck.show(view.refusals.length > 0 ? [refusals] : []);
    return;
  }
  const shortfalls = shortfallCards(round.shortfalls, round.start, charts.intervalMinutes, clock);
  const warnings = warningsCard("Warnings", round.warnings, (warning) => [
    clock.retell(warning, round.start, charts.intervalMinutes),
  ]);
  leadDeck.show([
    setpointsCard(view, clock, unitsApart, () => showSystem(view)),
    ...(round.warnings.total > 0 ? [warnings] : []),
  ]);
  listDeck.show([
    ...shortfalls,
    ...budgetCards(round.budgets, "by the end of the running cycle"),
    ...networkCards(round.network, clock),
    feedsCard(round.feeds, view.now),
    refusals,
  ]);
  const axis = new TimeAxis(charts, clock, view);
  chartDeck.show([
    ...outputCharts(axis, charts, unitsApart),
    ...tradeCharts(axis, charts, unitsApart),
    ...readinessCharts(axis, charts, turns, unitsApart),
    ...outcomeCharts(axis, charts),
  ]);
}

/** @param {Content[]} message what to show in place of a system */
export function showNoSystem(...message) {
  document.title = "Rampline";
  fill(byId("heading"));
  fill(byId("tiles"));
  leadDeck.show([]);
  chartDeck.show([]);
  listDeck.show([]);
  showNotice(...message);
}

/** @param {Content[]} message */
function showNotice(...message) {
  byId("notice").hidden = message.length === 0;
  fill(byId("notice"), ...message);
}

/**
 * @param {SystemView} view
 * @param {ZoneClock} clock
 */
function systemHeading(view, clock) {
  const time = `${clock.dayAndTime(view.now)} ${view.zone.name}`;
  const eventTime = view.round ? `${time}, event clock` : "event clock";
  const quietMinutes = view.round ? (view.wallTime - view.round.publishedAt) / 60_000 : 0;
  return [
    element("h1", "", view.id),
    conditionBadge(view.condition),
    element("span", "faint", view.clock === "LIVE" ? time : eventTime),
    element("span", "", quietMinutes >= 1 ? `Last schedule ${duration(quietMinutes)} ago` : ""),
    element("p", "faint", view.description),
  ];
}

/** @param {SystemView} view */
function feedAdvice({ round, feedCommand }) {
  const loadIsMissing = round?.feeds.first.some((f) => f.feed === "load" && f.issuedAt === null);
  if (round && !loadIsMissing) return [];
  return [
    element("h2", "", round ? "No load forecast has arrived yet" : "No schedule yet"),
    element("p", "", "Feed it a file of times and megawatts:"),
    element("pre", "", feedCommand),
    element("p", "", "Or watch simulated weather instead:"),
    element("pre", "", "rampline serve --demo"),
  ];
}

/**
 * @param {SystemView} view
 * @param {RoundSummary} round
 * @param {Turn[]} turns
 * @param {ZoneClock} clock
 */
function roundTiles(view, round, turns, clock) {
  const { charts } = view;
  const lead = leadingInterval(view);
  const from = lead === view.running ? "now" : `from ${clock.dayAndTime(charts.starts[lead])}`;
  const ahead = `over ${duration(round.intervals * charts.intervalMinutes)}`;
  const [clearing, marginal] = [charts.clearingPrice, charts.price].map((prices) =>
    tileFigure(prices[lead]),
  );
  const priceNote = marginal === clearing ? "per MWh" : `per MWh; one more: ${marginal}`;
  return [
    tile("Load", new PowerScale(charts.loadMw).text(charts.loadMw[lead], "MW"), from),
    ...unservedTiles(charts, lead, from),
    ...siteTiles(charts, lead, from),
    tile("Clearing price", clearing, priceNote),
    ...readinessTiles(charts, lead, turns),
    tile("Planned cost", tileFigure(round.cost), ahead),
    tile("Planned emission", `${tileFigure(round.emission)} ${charts.emissionUnit}`, ahead),
    tile(
      "Gap to the bound",
      percent(round.gapPercent),
      round.gapPercent === null ? "no bound" : "of the whole plan",
    ),
    tile("Solve time", `${figure(+round.solveMillis.toFixed(1))} ms`, `revision ${round.revision}`),
  ];
}

/**
 * The shortfalls' table is that of the newest schedule, which begins after the running interval.
 * @param {ChartData} charts
 * @param {number} lead the interval to show
 * @param {string} from
 */
function unservedTiles(charts, lead, from) {
  return [
    { label: "Unserved load", lack: charts.unservedMw[lead], demand: charts.loadMw },
    { label: "Unserved heat", lack: charts.unservedMwth[lead], demand: charts.heatDemandMwth },
  ]
    .map(({ label, lack, demand }) => ({ label, lack, scale: new PowerScale(demand) }))
    .filter(({ lack, scale }) => scale.convert(lack) > 0)
    .map(({ label, lack, scale }) => tile(label, scale.text(lack, "MW"), from))
    .map((made) => Object.assign(made, { className: "alarm" }));
}

/**
 * @param {ChartData} charts
 * @param {number} lead the interval to show
 * @param {string} from
 */
function siteTiles(charts, lead, from) {
  const tiles = [];
  const heatMwth = charts.heatDemandMwth[lead];
  if (heatMwth !== null) {
    const scale = new PowerScale(charts.heatDemandMwth);
    tiles.push(tile("Heat demand", scale.text(heatMwth, "MW"), from));
  }
  const connections = connectionsOf(charts);
  if (connections.length > 0) {
    const mw = connections.reduce((sum, column) => sum + (column.values[lead] ?? 0), 0);
    const scale = new PowerScale(...connections.map((column) => column.values));
    tiles.push(tile(mw < 0 ? "Export" : "Import", scale.text(Math.abs(mw), "MW"), from));
  }
  return tiles;
}

/**
 * @param {ChartData} charts
 * @param {number} lead the interval to show
 * @param {Turn[]} turns
 */
function readinessTiles(charts, lead, turns) {
  const tiles = [];
  const units = charts.on.filter((column) => column.values[lead] !== null).length;
  if (units > 0) {
    const ahead = turns.slice(lead + 1);
    const starts = ahead.flatMap((turn) => turn.started).length;
    const stops = ahead.flatMap((turn) => turn.stopped).length;
    const planned = `planned: ${figure(starts)} to start, ${figure(stops)} to stop`;
    tiles.push(tile("Units on", `${figure(turns[lead].on)} of ${figure(units)}`, planned));
  }
  const reserve = charts.reserve[lead];
  if (reserve) {
    const scale = new PowerScale([reserve.heldMw, reserve.needMw]);
    const needed = `${scale.text(reserve.needMw, "MW")} needed`;
    tiles.push(tile("Reserve", scale.text(reserve.heldMw, "MW"), needed));
  }
  return tiles;
}
