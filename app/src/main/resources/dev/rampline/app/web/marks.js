// Intervals that were missed, that rest on assumed values, or in which a unit is out.
import { LABEL_ON_PAINT, hatchTile, lookOf } from "./paint.js";

/** @import { Key } from "./deck.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { Marks } from "./types.js" */
/** @import { SeriesOption } from "echarts" */

const LANE_PX = 16;
const MOST_NAMED = 3;
const LANE_LETTER_PX = 7;
const LANES_SHARE_OF_PAGE = 0.75;

/** What each says of an interval; nothing if it does not apply. */
const MARK_TEXTS = {
  missed: (/** @type {Marks} */ marks) => (marks.missed ? "missed" : ""),
  assumed: (/** @type {Marks} */ marks) => namedAs(marks.assumed, "assumed"),
  out: (/** @type {Marks} */ marks) => namedAs(marks.out, "out"),
};

/**
 * @param {string[]} names
 * @param {string} state
 */
function namedAs(names, state) {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return names.length === 0 ? "" : `${names.slice(0, MOST_NAMED).join(", ")}${more} ${state}`;
}

/** @param {Marks} marks */
export function markTexts(marks) {
  return Object.values(MARK_TEXTS)
    .map((text) => text(marks))
    .filter(Boolean);
}

/**
 * A lane along the top of a chart for each kind of mark that occurs.
 * @param {TimeAxis} axis
 * @param {Marks[]} marks
 * @returns {{series: SeriesOption[], legend: Key[], heightPx: number}}
 */
export function markLanes(axis, marks) {
  const lanes = Object.entries(MARK_TEXTS)
    .map(([kind, text]) => ({ paint: lookOf(kind), spans: spansOf(axis, marks.map(text)) }))
    .filter(({ spans }) => spans.length > 0);
  const intervalPx = (LANES_SHARE_OF_PAGE * document.body.clientWidth) / marks.length;
  const series = lanes.map(({ paint, spans }, lane) => ({
    type: /** @type {const} */ ("line"),
    data: [],
    markArea: {
      silent: true,
      itemStyle: { color: { image: hatchTile(paint), repeat: "repeat" } },
      label: { ...LABEL_ON_PAINT, position: "inside" },
      data: spans.map(({ first, last, text }) => {
        const show = (last + 1 - first) * intervalPx > text.length * LANE_LETTER_PX;
        const label = { show, formatter: () => text };
        return [
          { xAxis: axis.position(first, 0), y: lane * LANE_PX, label },
          { xAxis: axis.position(last, 1), y: (lane + 1) * LANE_PX - 2 },
        ];
      }),
    },
  }));
  const legend = lanes.map(({ paint }) => ({ name: paint.name, paint }));
  return { series, legend, heightPx: lanes.length * LANE_PX };
}

/**
 * The runs of intervals that have the same text.
 * @param {TimeAxis} axis
 * @param {string[]} texts
 */
function spansOf(axis, texts) {
  /** @type {{first: number, last: number, text: string}[]} */
  const spans = [];
  texts.forEach((text, t) => {
    const open = spans.at(-1);
    if (open?.text === text && open.last === t - 1 && !axis.gapFollows(t - 1)) open.last = t;
    else if (text) spans.push({ first: t, last: t, text });
  });
  return spans;
}
