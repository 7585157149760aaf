// The list of systems.
import { badge, byId, element, fill } from "./dom.js";
import { figure } from "./format.js";
import { PowerScale } from "./power-scale.js";

/** @import { Condition, Overview } from "./types.js" */

const FEWEST_SEARCHED = 9;

/** @type {Record<Condition, Parameters<typeof badge>>} */
const CONDITIONS = {
  FAILED: ["bad", "failed"],
  LATE: ["bad", "late"],
  ASSUMED: ["bad", "no forecast"],
  SHORTFALL: ["bad", "shortfall"],
  STALE: ["caution", "stale feed"],
  WARNING: ["caution", "warning"],
  WAITING: ["idle", "waiting"],
  OK: ["good", "feasible"],
};

/** @param {Condition} condition */
export function conditionBadge(condition) {
  return badge(...CONDITIONS[condition]);
}

/** @param {Overview} overview */
export function systemCount({ counts }) {
  return Object.values(counts).reduce((sum, count) => sum + count, 0);
}

/**
 * @param {Overview} overview
 * @param {string | undefined} selected
 */
export function showPicker(overview, selected) {
  const { counts, systems } = overview;
  const all = systemCount(overview);
  const tally = Object.entries(counts).map(
    ([condition, count]) =>
      `${figure(count)} ${CONDITIONS[/** @type {Condition} */ (condition)][1]}`,
  );
  fill(
    byId("counts"),
    all === 0 ? "" : `${figure(all)} system${all === 1 ? "" : "s"}: ${tally.join(", ")}`,
  );
  byId("picker").hidden = all === 0 || (all === 1 && systems.first[0]?.id === selected);
  byId("match").hidden = all < FEWEST_SEARCHED && systems.total === all;
  const items = systems.first.map(({ id, condition, loadMw }) => {
    const loadText = loadMw === null ? "" : new PowerScale([loadMw]).text(loadMw, "MW");
    const load = element("span", "faint", loadText);
    const link = element("a", "", id, conditionBadge(condition), load);
    link.href = `#${new URLSearchParams({ system: id })}`;
    if (id === selected) link.ariaCurrent = "page";
    return element("li", "", link);
  });
  const unlisted = systems.total - items.length;
  if (unlisted > 0) items.push(element("li", "faint", `and ${figure(unlisted)} more`));
  if (systems.total === 0) items.push(element("li", "faint", "No system matches."));
  fill(byId("systems"), ...items);
}
