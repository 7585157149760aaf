// The live page's tables.
import { badge, element } from "./dom.js";
import { duration } from "./format.js";
import { listCard, timeCell } from "./lists.js";

/** @import { Card } from "./deck.js" */
/** @import { ZoneClock } from "./format.js" */
/** @import { Excerpt, Freshness, Refusal } from "./types.js" */

/**
 * @param {Excerpt<Freshness>} feeds
 * @param {number} now
 * @returns {Card}
 */
export function feedsCard(feeds, now) {
  return listCard("Feeds", feeds, ["Feed", "Issued", ""], (freshness) => {
    const { feed, issuedAt, stale, assumed } = freshness;
    const age =
      issuedAt === null ? "never" : `${duration(Math.max(0, now - issuedAt) / 60_000)} ago`;
    const state = stale ? badge("caution", "stale") : badge("good", "in use");
    return [feed, element("span", "unbroken", age), assumed ? badge("bad", "assumed") : state];
  });
}

/**
 * @param {string} title
 * @param {Refusal[]} refusals
 * @param {ZoneClock} clock
 * @returns {Card}
 */
export function refusalsCard(title, refusals, clock) {
  const all = { first: refusals, total: refusals.length };
  return listCard(title, all, [], ({ time, topic, partition, offset, reason }) => {
    const place =
      partition < 0 ? "a failed round" : `${topic}, partition ${partition}, offset ${offset}`;
    return [timeCell(clock, time), element("div", "", reason, element("p", "faint", place))];
  });
}
