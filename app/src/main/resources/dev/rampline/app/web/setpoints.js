// What the plant should be doing now, and next.
import { unitsCard } from "./units.js";

/** @import { ZoneClock } from "./format.js" */
/** @import { Column, SystemView } from "./types.js" */

/**
 * @param {SystemView} view
 * @returns {number} the interval that the page leads with: the running one, or else the nearest
 */
export function leadingInterval({ running, charts, now }) {
  const coming = charts.starts.findIndex((start) => start > now);
  return running ?? (coming < 0 ? charts.starts.length - 1 : coming);
}

/**
 * @param {SystemView} view
 * @param {ZoneClock} clock
 * @param {Set<string>} singledOut
 * @param {() => void} redraw
 */
export function setpointsCard(view, clock, singledOut, redraw) {
  const { charts, running } = view;
  const lead = leadingInterval(view);
  const readings = [lead, lead + 1]
    .filter((t) => t < charts.starts.length)
    .map((t) => ({
      heading: t === running ? "Now" : `From ${clock.timeOfDay(charts.starts[t])}`,
      of: (/** @type {Column} */ column) => column.values[t],
      out: charts.marks[t].out,
    }));
  const caption = setpointsCaption(view, lead, clock);
  return unitsCard(charts, { ...caption, readings }, singledOut, redraw);
}

/**
 * @param {SystemView} view
 * @param {number} lead
 * @param {ZoneClock} clock
 */
function setpointsCaption({ charts, running, binding, now }, lead, clock) {
  const end = charts.starts[lead] + charts.intervalMinutes * 60_000;
  if (running === null) {
    const note =
      end > now
        ? `the next begin at ${clock.dayAndTime(charts.starts[lead])}`
        : `the last plan ended at ${clock.dayAndTime(end)}`;
    return { title: "No setpoints in force", note };
  }
  const span = `${clock.timeOfDay(charts.froms[lead])} to ${clock.timeOfDay(end)}`;
  return lead < binding
    ? { title: "Setpoints in force", note: span }
    : { title: "Following the last plan", note: `${span} has no setpoints of its own` };
}
