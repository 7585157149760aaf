// Which units share a band of a stacked chart.
import { lookOf, unitFill } from "./paint.js";

/** @import { Fill } from "./paint.js" */
/** @import { Column } from "./types.js" */
/**
 * @typedef {{name: string, paint: Fill, units: string[], above: number[], below: number[]}} Band
 *   what its units give and take
 */

const MOST_BANDS = 14;

/**
 * A band for each unit where they are few. Otherwise the most numerous kinds get one band each.
 * @param {Column[]} columns in the order of their kinds
 * @param {Set<string>} singledOut the ids of units that keep a band of their own
 * @returns {Band[]} from the bottom up
 */
export function bandsOf(columns, singledOut) {
  const kinds = [...new Set(columns.map((column) => column.unit.kind))];
  const groups = kinds.map((kind) => columns.filter((column) => column.unit.kind === kind));
  const merged = groupsToMerge(groups);
  return groups.flatMap((group) => {
    const kind = lookOf(group[0].unit.kind);
    const alone = group.filter((column) => !merged.has(group) || singledOut.has(column.unit.id));
    const rest = group.filter((column) => !alone.includes(column));
    const parts = alone.map((column) => ({ name: column.unit.id, members: [column] }));
    if (rest.length > 0) {
      const count = alone.length > 0 ? `${rest.length} more` : rest.length;
      parts.push({ name: `${kind.name} (${count})`, members: rest });
    }
    return parts.map(({ name, members }, i) => ({
      name,
      // Units that share a band keep the kind's own paint when one is pressed.
      paint: unitFill(kind, rest.length > 0 ? (i + 1) % parts.length : i),
      units: members.map((column) => column.unit.id),
      above: summed(members, Math.max),
      below: summed(members, Math.min),
    }));
  });
}

/** @param {Column[][]} groups */
function groupsToMerge(groups) {
  const merged = new Set();
  let bands = groups.flat().length;
  for (const group of [...groups].sort((a, b) => b.length - a.length)) {
    if (bands <= MOST_BANDS) break;
    merged.add(group);
    bands -= group.length - 1;
  }
  return merged;
}

/**
 * @param {Column[]} members
 * @param {(zero: number, value: number) => number} side keeps the values on one side of zero
 */
function summed(members, side) {
  return members[0].values.map((_, t) =>
    members.reduce((sum, member) => sum + side(0, member.values[t] ?? 0), 0),
  );
}
