// Figures and times as text.

/** @import { Values, Zone } from "./types.js" */

const MINUTE_MS = 60_000;

/** Less is what a solver leaves of 0. Power and energy are scaled before they get here. */
export const LEAST_FIGURE = 1e-6;

const ISO_TIME = /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z/g;
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const FOUR_DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });

/** @param {number | null} value */
export function figure(value) {
  if (value === null) return "–";
  const size = Math.abs(value);
  if (size < LEAST_FIGURE) return "0";
  return (size < 1000 ? FOUR_DIGITS : WHOLE).format(value);
}

/** @param {number} value a total on a tile, which has no room for 1,234,567,890,123 */
export function tileFigure(value) {
  return Math.abs(value) < 1e9 ? figure(value) : COMPACT.format(value);
}

/** @param {Values} values */
export function largestOf(values) {
  return values.reduce((/** @type {number} */ most, v) => Math.max(most, Math.abs(v ?? 0)), 0);
}

/** @param {number} value a tick of an axis, where room is short */
export function shortFigure(value) {
  return Math.abs(value) < 1e4 ? figure(value) : COMPACT.format(value);
}

/** @param {number | null} value */
export function percent(value) {
  return value === null ? "–" : `${(Math.abs(value) < 0.005 ? 0 : value).toFixed(2)}%`;
}

/** @param {number} minutes */
export function duration(minutes) {
  if (minutes < 60) return `${Math.round(minutes)} min`;
  return minutes <= 72 * 60
    ? `${+(minutes / 60).toFixed(1)} h`
    : `${Math.round(minutes / 1440)} days`;
}

/** Tells the time in a system's zone, wherever the browser is. */
export class ZoneClock {
  #format;
  #shiftMs = 0;

  /** @param {Zone} zone */
  constructor({ name, offsetMinutes }) {
    this.offsetMs = offsetMinutes * MINUTE_MS;
    /** @type {Intl.DateTimeFormatOptions} */
    const fields = { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" };
    try {
      this.#format = new Intl.DateTimeFormat("en-GB", { ...fields, timeZone: name });
    } catch {
      this.#format = new Intl.DateTimeFormat("en-GB", { ...fields, timeZone: "UTC" });
      this.#shiftMs = this.offsetMs;
    }
  }

  /** @param {number} time */
  dayAndTime(time) {
    return this.#parts(time).join(" ");
  }

  /**
   * A warning with its times in UTC, and the number of its interval, as times in the zone.
   * @param {string} text
   * @param {number} start that of its schedule
   * @param {number} intervalMinutes
   */
  retell(text, start, intervalMinutes) {
    return text
      .replace(ISO_TIME, (iso) => {
        const time = Date.parse(iso);
        return isNaN(time) ? iso : `${this.#parts(time)[0]} ${this.timeOfDay(time)}`;
      })
      .replace(/^interval (\d{1,6})(?=:)/, (_, number) =>
        this.dayAndTime(start + (number - 1) * intervalMinutes * MINUTE_MS),
      );
  }

  /** @param {number} time with its seconds, unless it is on a minute */
  timeOfDay(time) {
    const seconds = new Date(time).getUTCSeconds();
    return this.#parts(time)[1] + (seconds ? `:${String(seconds).padStart(2, "0")}` : "");
  }

  /** @param {number} time shown as its day at midnight, and otherwise as its time of day */
  tick(time) {
    const [day, timeOfDay] = this.#parts(time);
    return timeOfDay === "00:00" ? day : timeOfDay;
  }

  /** @param {number} time */
  #parts(time) {
    const parts = this.#format.formatToParts(time + this.#shiftMs);
    const { day, month, hour, minute } = Object.fromEntries(parts.map((p) => [p.type, p.value]));
    return [`${day} ${month}`, `${hour}:${minute}`];
  }
}
