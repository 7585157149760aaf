// A bar for each run of each unit, and the count of starts and stops.
import { figure, largestOf } from "./format.js";
import { lineChart } from "./line-chart.js";
import { FAINT, UNDRAWN } from "./paint.js";
import { PLOT_MARGINS, plainLine } from "./plot.js";
import { rowsOf } from "./runs.js";

/** @import { Card } from "./deck.js" */
/** @import { RunRow, Turn } from "./runs.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { Column } from "./types.js" */

const ON_FILL = { color: "#4a5f78", hatch: "" };
const OFF_STROKE = { color: "#b9c1cb", dash: [], width: 1 };
const ROW_PX = 14;
const BAR_SHARE = 0.72;

/** With more rows than this, each unit that runs is a hairline without a name. */
const MOST_NAMED_ROWS = 40;
const HAIRLINES_PX = 300;
const LONGEST_ROW_NAME = 14;
const NAME_LETTER_PX = 7;
const MOST_IDS_TOLD = 6;
const LINE_BREAK = [NaN, NaN];

/**
 * @param {TimeAxis} axis
 * @param {Column[]} columns
 * @param {Turn[]} turns
 * @param {Set<string>} singledOut the ids of units that a large fleet shows once more, by name
 * @returns {Card[]} none if no unit has commitment
 */
export function onOffCharts(axis, columns, turns, singledOut) {
  if (columns.length === 0) return [];
  const rows = rowsOf(columns);
  const each = rows.length === columns.length && rows.length <= MOST_NAMED_ROWS;
  const manner =
    rows.length > MOST_NAMED_ROWS
      ? "a thin line for each that runs"
      : "those that run alike share a row";
  const note = each
    ? ""
    : `${figure(columns.length)} units; ${manner}. Press one in the list to see it alone.`;
  const cards = [{ title: "On and off", note, ...runChart(axis, rows, turns) }];
  const chosen = rowsOf(columns.filter(({ unit }) => !each && singledOut.has(unit.id)));
  if (chosen.length > 0) {
    cards.push({ title: "Chosen units", note: "on and off", ...runChart(axis, chosen, turns) });
  }
  return cards;
}

/**
 * @param {TimeAxis} axis
 * @param {Turn[]} turns
 * @returns {Card}
 */
export function startsChart(axis, turns) {
  const { option, legend } = lineChart(axis, [
    { name: "Starts", values: turns.map((turn) => turn.started.length) },
    { name: "Stops", values: turns.map((turn) => turn.stopped.length) },
  ]);
  Object.assign(option.yAxis ?? {}, { minInterval: 1 });
  return { title: "Starts and stops", note: "units in each interval", option, legend };
}

/**
 * @param {TimeAxis} axis
 * @param {RunRow[]} groups
 * @param {Turn[]} turns
 */
function runChart(axis, groups, turns) {
  const named = groups.length <= MOST_NAMED_ROWS;
  // Without a name, only its height can tell how many units a row stands for.
  /** @type {RunRow[]} */
  const topDown = named
    ? groups
    : groups.flatMap((group) => (group.values.includes(1) ? Array(group.units).fill(group) : []));
  const rows = [...topDown].reverse();
  const plotPx = named ? ROW_PX * rows.length : HAIRLINES_PX;
  const width = named ? ROW_PX * BAR_SHARE : Math.max(1, plotPx / rows.length);
  const bar = { ...ON_FILL, dash: [], width };
  const series = [plainLine(spells(axis, rows, 1), bar)];
  if (named) series.unshift(plainLine(spells(axis, rows, 0), OFF_STROKE));
  const option = axis.chart(series, (t) => turnRows(turns[t]), { fromZero: true, ticks: 6 });
  const names = rows.map(({ name }) => (named ? shortened(name) : ""));
  const margins = /** @type {typeof PLOT_MARGINS} */ (option.grid);
  const letters = largestOf(names.map((name) => name.length));
  margins.left = Math.max(margins.left, NAME_LETTER_PX * (letters + 1));
  option.yAxis = {
    type: "category",
    data: rows.map((_, row) => `row ${row}`),
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: {
      show: named,
      color: FAINT,
      fontSize: 11,
      interval: 0,
      formatter: (_, row) => names[row],
    },
  };
  // With a category axis the tooltip would otherwise follow the rows, and not the time.
  Object.assign(option.tooltip ?? {}, { axisPointer: { axis: "x" } });
  const legend = [
    { name: "On", paint: ON_FILL },
    ...(named ? [{ name: "Off", paint: OFF_STROKE }] : []),
  ];
  return { wide: true, heightPx: margins.top + plotPx + margins.bottom, option, legend };
}

/**
 * The ends of every stretch in one state, as one line that breaks between them.
 * @param {TimeAxis} axis
 * @param {RunRow[]} rows
 * @param {number} state
 */
function spells(axis, rows, state) {
  return rows.flatMap(({ values }, row) =>
    values.flatMap((value, t) => {
      if (value !== state) return [];
      const begins = values[t - 1] !== state || axis.gapFollows(t - 1);
      const ends = values[t + 1] !== state || axis.gapFollows(t);
      const end = axis.position(t, 1);
      return [
        ...(begins ? [[axis.position(t, 0), row]] : []),
        ...(ends ? [[end, row], LINE_BREAK] : []),
      ];
    }),
  );
}

/** @param {Turn} turn */
function turnRows({ on, started, stopped }) {
  /** @type {(name: string, ids: string[]) => {name: string, text: string}[]} */
  const listed = (name, ids) => [
    { name, text: figure(ids.length) },
    ...ids.slice(0, MOST_IDS_TOLD).map((id) => ({ name: `– ${id}`, text: "" })),
  ];
  return [
    { name: "On", text: figure(on), paint: ON_FILL },
    ...[...listed("Starts", started), ...listed("Stops", stopped)].map((row) => ({
      ...row,
      paint: UNDRAWN,
    })),
  ];
}

/** @param {string} name cut in the middle, since ids tend to differ at their ends */
function shortened(name) {
  const half = LONGEST_ROW_NAME / 2;
  return name.length > LONGEST_ROW_NAME ? `${name.slice(0, half)}…${name.slice(1 - half)}` : name;
}
