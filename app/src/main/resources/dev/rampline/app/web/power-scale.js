// The multiple of the watt in which a chart, a table or a tile shows power and energy.
import { figure, largestOf } from "./format.js";

/** @import { Values } from "./types.js" */

/** Below this, kilowatts to one decimal are 0.0. */
const LEAST_KILO_MW = 5e-5;

/** What is smaller than the largest value by this much is left of 0 by rounding. */
const POWER_NOISE = 1e-7;

export class PowerScale {
  #prefix = "M";
  #perMega = 1;
  #noise;

  /** @param {Values[]} series values that occur, and never a rating, which may mean "no limit" */
  constructor(...series) {
    const largest = largestOf(series.flat());
    this.#noise = POWER_NOISE * largest;
    if (largest > 0 && largest < 1) {
      [this.#prefix, this.#perMega] = largest < LEAST_KILO_MW ? ["", 1e6] : ["k", 1e3];
    }
  }

  /** @param {string} mega such as "MW", "MWth", "MWh" or "MVA"; any other stays as it is */
  measure(mega) {
    return isPower(mega) ? this.#prefix + mega.slice(1) : mega;
  }

  /** @param {number} mega */
  convert(mega) {
    return Math.abs(mega) <= this.#noise ? 0 : mega * this.#perMega;
  }

  /** @param {Values} values */
  convertAll(values) {
    return values.map((value) => (value === null ? null : this.convert(value)));
  }

  /**
   * @param {number | null} value
   * @param {string} measure
   */
  text(value, measure) {
    const shown = value !== null && isPower(measure) ? this.convert(value) : value;
    return `${figure(shown)} ${this.measure(measure)}`.trim();
  }
}

/** @param {string} measure */
export function isPower(measure) {
  return /^M(W|VA)/.test(measure);
}
