// The live page: asks the service for news every second, and draws what has changed.
import { Deck } from "./deck.js";
import { byId, element, fill } from "./dom.js";
import { ZoneClock } from "./format.js";
import { showPicker, systemCount } from "./picker.js";
import { refusalsCard } from "./system-lists.js";
import { showNoSystem, showSystem } from "./system.js";

/** @import { Status } from "./types.js" */

const PAUSE_MS = 1000;
const PATIENCE_MS = 15_000;

const search = /** @type {HTMLInputElement} */ (byId("match"));
const utc = new ZoneClock({ name: "UTC", offsetMinutes: 0 });
const strayDeck = new Deck(byId("strays"));
/** The system shown while the address names none. @type {string | undefined} */
let fallback;
/** The text of the answer on show, if a system is. */
let drawn = "";
/** Cuts the current pause short. @type {(event?: Event) => void} */
let wake = () => {};

/**
 * @param {string} path
 * @param {Record<string, string>} query
 * @returns {Promise<string | null>} null if there is no such thing
 */
async function ask(path, query) {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const response = await fetch(`page/${path}?${new URLSearchParams(query)}`, { signal });
  if (response.status === 404) return null;
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.text();
}

/** @returns {Promise<boolean>} whether the service is still reading what to show */
async function refresh() {
  /** @type {Status} */
  const status = JSON.parse((await ask("status", { match: search.value })) ?? "");
  const named = new URLSearchParams(location.hash.slice(1)).get("system");
  fallback ??= status.overview.systems.first[0]?.id;
  const id = named ?? fallback;
  const answer = id === undefined ? null : await ask("system", { id });
  showTrouble(status.trouble && `Not up to date: ${status.trouble}.`);
  showPicker(status.overview, id);
  showStrays(status);
  if (answer === null) {
    fallback = undefined;
    showNoSystem(...absence(status, named));
  } else if (answer !== drawn) {
    const start = performance.now();
    showSystem(JSON.parse(answer));
    performance.clearMeasures("draw");
    performance.measure("draw", { start });
  }
  drawn = answer ?? "";
  return status.loading;
}

/**
 * @param {Status} status
 * @param {string | null} named
 */
function absence({ loading, overview, addCommand }, named) {
  if (loading) return ["Reading from Kafka…"];
  if (systemCount(overview) > 0)
    return [named === null ? "Choose a system." : `There is no system "${named}".`];
  return [
    element("h2", "", "No systems yet"),
    element("p", "", "Add one:"),
    element("pre", "", addCommand),
  ];
}

/** @param {Status} status */
function showStrays({ overview: { refusals } }) {
  const card = refusalsCard("Rejections of no known system", refusals, utc);
  strayDeck.show(refusals.length > 0 ? [{ ...card, note: "UTC" }] : []);
}

/** @param {string | null} message */
function showTrouble(message) {
  byId("trouble").hidden = !message;
  fill(byId("trouble"), message ?? "");
}

search.addEventListener("input", () => wake());
addEventListener("hashchange", () => wake());
document.addEventListener("visibilitychange", () => wake());

for (let first = true; ; first = false) {
  const woken = new Promise((resolve) => (wake = resolve));
  let loading = false;
  try {
    if (first || !document.hidden) loading = await refresh();
  } catch (error) {
    console.warn(error);
    showTrouble("Not up to date: the service does not answer. Trying again.");
  }
  setTimeout(wake, loading ? PAUSE_MS / 5 : PAUSE_MS);
  await woken;
}
