import { LEAST_FIGURE, largestOf } from "./format.js";
import { markTexts } from "./marks.js";
import { FAINT, INK } from "./paint.js";
import { BOTTOM_AXIS, PLOT_MARGINS, plainLine, tooltipOf, valueAxis } from "./plot.js";

/** @import { Key } from "./deck.js" */
/** @import { ZoneClock } from "./format.js" */
/** @import { ChartData, Values } from "./types.js" */
/** @import { EChartsOption, LineSeriesOption, SeriesOption } from "echarts" */

const DIGITS_DRAWN = 6;
const LONGEST_UNZOOMED_MS = 4 * 24 * 3_600_000;

/**
 * The intervals that a page's charts share. ECharts knows only UTC and the browser's zone, so
 * positions are shifted by the system's offset, which puts the ticks on its round hours.
 */
export class TimeAxis {
  #starts;
  #marks;
  #stepMs;
  #clock;
  #present;

  /**
   * @param {ChartData} data
   * @param {ZoneClock} clock
   * @param {{now: number, binding: number}} [present] for a system that is running
   */
  constructor(data, clock, present) {
    this.#starts = data.starts;
    this.#marks = data.marks;
    this.#stepMs = data.intervalMinutes * 60_000;
    this.#clock = clock;
    this.#present = present;
  }

  /**
   * @param {number} interval
   * @param {number} share how far into it, from 0 to 1
   */
  position(interval, share) {
    const start = this.#starts[interval];
    const end = Math.min(start + this.#stepMs, this.#starts[interval + 1] ?? Infinity);
    return start + share * (end - start) + this.#clock.offsetMs;
  }

  /** @param {number} interval whether intervals without a schedule come next */
  gapFollows(interval) {
    return this.#starts[interval + 1] > this.#starts[interval] + this.#stepMs;
  }

  /** @param {Values} values each held throughout its interval */
  steps(values) {
    return this.#points(values, [0, 1]);
  }

  /** @param {Values} values each reached at its interval's end */
  ends(values) {
    return this.#points(values, [1]);
  }

  /**
   * @param {SeriesOption[]} series
   * @param {(interval: number) => (Key & {text: string})[]} rows of the tooltip
   * @param {{fromZero: boolean, ticks: number, headroomPx?: number}} scales roughly how many ticks
   *   mark the time, and what to keep free above the plot
   * @returns {EChartsOption}
   */
  chart(series, rows, { fromZero, ticks, headroomPx = 0 }) {
    const end = this.position(this.#starts.length - 1, 1);
    // Now can come before a system's first interval, or after a late one's last.
    const now = this.#present ? [this.#present.now + this.#clock.offsetMs] : [];
    const [min, max] = [Math.min(this.position(0, 0), ...now), Math.max(end, ...now)];
    const zooms = max - min > LONGEST_UNZOOMED_MS;
    /** @param {number} position */
    const formatter = (position) => this.#clock.tick(position - this.#clock.offsetMs);
    const axisLabel = { ...BOTTOM_AXIS.axisLabel, formatter, padding: [0, 4] };
    return {
      useUTC: true,
      grid: {
        ...PLOT_MARGINS,
        top: PLOT_MARGINS.top + headroomPx,
        bottom: PLOT_MARGINS.bottom + (zooms ? 26 : 0),
      },
      xAxis: { ...BOTTOM_AXIS, type: "time", min, max, splitNumber: ticks, axisLabel },
      yAxis: valueAxis(fromZero),
      dataZoom: [
        {
          show: zooms,
          filterMode: "none",
          showDetail: false,
          showDataShadow: false,
          height: 14,
          bottom: 8,
        },
      ],
      tooltip: tooltipOf((t) => ({ title: this.#title(t), rows: rows(t) })),
      series: [...series, this.#backdrop(end)],
    };
  }

  /**
   * @param {Values} values
   * @param {number[]} shares where in each interval to put a point
   */
  #points(values, shares) {
    // Rounded, or the solver's last digits would stretch an axis.
    const lastDigit = 10 ** (Math.floor(Math.log10(largestOf(values) || 1)) - DIGITS_DRAWN);
    const grain = Math.max(lastDigit, LEAST_FIGURE);
    return values.flatMap((value, t) => {
      const rounded = +(grain * Math.round((value ?? NaN) / grain)).toPrecision(DIGITS_DRAWN + 1);
      const points = shares.map((share) => [this.position(t, share), rounded]);
      return this.gapFollows(t) ? [...points, [this.position(t, 1), NaN]] : points;
    });
  }

  /** @param {number} interval */
  #title(interval) {
    const planned = this.#present && interval >= this.#present.binding;
    const time = this.#clock.dayAndTime(this.#starts[interval]) + (planned ? ", planned" : "");
    return [time, ...markTexts(this.#marks[interval])].join("; ");
  }

  /**
   * An unseen point in each interval for the tooltip to find, the mark for now, and the plan's shade.
   * @param {number} end
   * @returns {LineSeriesOption}
   */
  #backdrop(end) {
    const middles = this.#starts.map((_, t) => [this.position(t, 0.5), NaN]);
    const probe = {
      ...plainLine(middles, { color: INK, dash: [], width: 0 }),
      tooltip: { show: true },
    };
    if (!this.#present) return probe;
    const { now, binding } = this.#present;
    return {
      ...probe,
      markLine: {
        z: 100,
        silent: true,
        symbol: "none",
        lineStyle: { color: INK, width: 1.5, type: "solid" },
        label: { formatter: "now", color: INK, fontWeight: "bold", distance: 7 },
        data: [{ xAxis: now + this.#clock.offsetMs }],
      },
      markArea: {
        z: 0,
        silent: true,
        itemStyle: { color: "rgba(70, 110, 160, 0.08)" },
        label: { formatter: "plan", color: FAINT },
        data:
          binding < middles.length ? [[{ xAxis: this.position(binding, 0) }, { xAxis: end }]] : [],
      },
    };
  }
}
