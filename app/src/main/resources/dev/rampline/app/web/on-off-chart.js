// A bar for each run of each unit, and the count of starts and stops.
import { figure } from "./format.js";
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

/** With more rows than this, they share the same height and lose their names. */
const MOST_NAMED_ROWS = 40;
const LONGEST_ROW_NAME = 14;
const LETTER_PX = 7;
const MOST_IDS_TOLD = 6;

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
  const note = each
    ? ""
    : `${figure(columns.length)} units; those that run alike share a row. Press one below to see it alone.`;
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
 * @param {RunRow[]} rows
 * @param {Turn[]} turns
 */
function runChart(axis, rows, turns) {
  const named = rows.length <= MOST_NAMED_ROWS;
  const plotPx = ROW_PX * Math.min(rows.length, MOST_NAMED_ROWS);
  const bar = { ...ON_FILL, dash: [], width: (plotPx / rows.length) * (named ? BAR_SHARE : 1) };
  const series = [plainLine(spells(axis, rows, 1), bar)];
  if (named) series.unshift(plainLine(spells(axis, rows, 0), OFF_STROKE));
  const option = axis.chart(series, (t) => turnRows(turns[t]), { fromZero: true, ticks: 6 });
  const names = rows.map(({ name }) => (named ? shortened(name) : ""));
  const margins = /** @type {typeof PLOT_MARGINS} */ (option.grid);
  margins.left = Math.max(margins.left, ...names.map((name) => LETTER_PX * (name.length + 1)));
  option.yAxis = {
    type: "category",
    data: rows.map((_, row) => `row ${row}`),
    inverse: true,
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { color: FAINT, fontSize: 11, interval: 0, formatter: (_, row) => names[row] },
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
        ...(ends ? [[end, row], [NaN, NaN]] : []), // prettier-ignore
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
