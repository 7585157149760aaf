// When units are on, and which of them share a row of the on/off chart.

/** @import { Column, Values } from "./types.js" */
/** @typedef {{name: string, values: Values, units: number}} RunRow 1 where its units are on, and 0 where off */
/** @typedef {{on: number, started: string[], stopped: string[]}} Turn what one interval has */

/** Past this many units, those that run at the same times share a row. */
const MOST_SINGLE_ROWS = 24;

/**
 * @param {Column[]} columns
 * @param {number} length
 * @param {boolean} fromTheStart whether the first interval follows the case's initial state
 * @returns {Turn[]}
 */
export function turnsOf(columns, length, fromTheStart) {
  /** @type {Turn[]} */
  const turns = Array.from({ length }, () => ({ on: 0, started: [], stopped: [] }));
  for (const { unit, values } of columns) {
    let before = fromTheStart ? Number(unit.initiallyOn) : null;
    values.forEach((state, t) => {
      turns[t].on += state ?? 0;
      if (before === 0 && state === 1) turns[t].started.push(unit.id);
      if (before === 1 && state === 0) turns[t].stopped.push(unit.id);
      before = state;
    });
  }
  return turns;
}

/**
 * @param {Column[]} columns
 * @returns {RunRow[]} in the case's order or, for a large fleet, with the longest on first
 */
export function rowsOf(columns) {
  if (columns.length <= MOST_SINGLE_ROWS) {
    return columns.map(({ unit, values }) => ({ name: unit.id, values, units: 1 }));
  }
  /** @type {Map<string, Column[]>} */
  const alike = new Map();
  for (const column of columns) {
    const key = column.values.join();
    if (!alike.get(key)?.push(column)) alike.set(key, [column]);
  }
  return [...alike.values()]
    .map((group) => ({
      name: group.length === 1 ? group[0].unit.id : `${group.length} units`,
      values: group[0].values,
      units: group.length,
      timeOn: group[0].values.filter((state) => state === 1).length,
    }))
    .sort((a, b) => b.timeOn - a.timeOn || a.values.indexOf(1) - b.values.indexOf(1));
}
