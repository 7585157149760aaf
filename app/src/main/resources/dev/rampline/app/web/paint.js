// Colours, hatchings and dashes. Whatever a colour tells apart, a hatching or a dash does too.
import { element } from "./dom.js";

/** @typedef {{color: string, hatch: string}} Fill the hatch is an SVG path on a tile 8 px square */
/** @typedef {{title: string, fromZero: boolean, measure: string}} Levels */
/** @typedef {Fill & {name: string, levels?: Levels, others?: Fill[]}} Look others are for further units */
/** @typedef {{color: string, dash: number[], width: number}} Stroke */

export const INK = "#1c2530";
export const FAINT = "#566270";
export const RULE = "#e4e8ed";

export const LABEL_ON_PAINT = /** @type {const} */ ({
  color: INK,
  fontSize: 11,
  fontWeight: "bold",
  textBorderColor: "white",
  textBorderWidth: 2.5,
});

const HATCH_PX = 8;
const RISING = "M-1 1L1-1M0 8L8 0M7 9L9 7";
const FALLING = "M-1 7L1 9M0 0L8 8M7-1L9 1";

const SHADES = [0, 0.45, 0.2, 0.62];

/** Muted, so that none is taken for another kind; light and dark in turn, so neighbours differ. */
const FURTHER_THERMAL = [
  { color: "#cdb5a2", hatch: "M0 2H4M4 6H8" },
  { color: "#a8665a", hatch: "" },
  { color: "#d9d4dc", hatch: "M4 2V6" },
  { color: "#7f8f5f", hatch: "M2 6L6 2" },
  { color: "#e6bfc4", hatch: "" },
  { color: "#5f7391", hatch: "M2 4H6M4 2V6" },
  { color: "#d3dbb4", hatch: "M2 2L6 6" },
  { color: "#8c6a8f", hatch: "M3 4H5" },
  { color: "#b7d8d2", hatch: "M2 2L6 6M6 2L2 6" },
  { color: "#94764a", hatch: "M4 2V6" },
  { color: "#dcdcdc", hatch: "M1 4H7" },
  { color: "#4f8583", hatch: "" },
  { color: "#d0c3e8", hatch: "M2 6L6 2" },
];

/**
 * Most hues are Okabe and Ito's, chosen for readers with any colour vision.
 * @type {Record<string, Look>}
 */
const LOOKS = {
  thermal: { name: "Thermal", color: "#9aa3ae", hatch: "", others: FURTHER_THERMAL },
  chp: { name: "CHP", color: "#e69f00", hatch: FALLING },
  boiler: { name: "Boiler", color: "#cc79a7", hatch: "M4 0V8" },
  hydro: {
    name: "Hydro",
    color: "#2b8fd0",
    hatch: "M0 5Q2 2 4 5T8 5",
    levels: { title: "Reservoirs", fromZero: false, measure: "" },
  },
  storage: {
    name: "Storage",
    color: "#cc79a7",
    hatch: "M4 0V8",
    levels: { title: "Batteries", fromZero: true, measure: "MWh" },
  },
  renewable: { name: "Renewable", color: "#8cc665", hatch: "M1 5L4 2L7 5" },
  wind: { name: "Wind", color: "#1fae86", hatch: RISING },
  solar: { name: "Solar", color: "#f0d232", hatch: "M1 2H3M5 6H7" },
  connection: { name: "Connection", color: "#8f7fd1", hatch: "M0 4H8" },
  "heat pump": { name: "Heat pump", color: "#3bbfc4", hatch: "M1 3L4 6L7 3" },
  "heat store": {
    name: "Heat store",
    color: "#b5835a",
    hatch: "M2 2H6V6H2Z",
    levels: { title: "Heat stores", fromZero: true, measure: "MWh" },
  },
  former: { name: "Removed", color: "#d8d2c4", hatch: "M0 4H8" },
  unserved: { name: "Unserved", color: "#e8590c", hatch: RISING + FALLING },
  missed: { name: "Missed round", color: "#c3c9d1", hatch: RISING + FALLING },
  assumed: { name: "No forecast", color: "#fbe29a", hatch: RISING },
  out: { name: "Unit out", color: "#f4b49c", hatch: FALLING },
};

/**
 * @param {string} kind a kind of unit, "former", "unserved" or a kind of mark
 * @returns {Required<Look>} a plain one for a kind that has none of its own
 */
export function lookOf(kind) {
  const name = kind.charAt(0).toUpperCase() + kind.slice(1);
  const levels = { title: `${name} levels`, fromZero: true, measure: "" };
  return { name, levels, others: [], color: "#56b4e9", hatch: "M0 4H8M4 0V8", ...LOOKS[kind] };
}

/**
 * @param {Required<Look>} look that of a kind
 * @param {number} index a band's place among those of the kind
 * @returns {Fill}
 */
export function unitFill(look, index) {
  const fills = [look, ...look.others];
  const turn = Math.floor(index / fills.length);
  return lighter(fills[index % fills.length], SHADES[turn % SHADES.length]);
}

const LINE_COLORS = ["#0072b2", "#d55e00", "#009e73", "#b05c8c", INK];
const LINE_DASHES = [[], [7, 3], [2, 2], [9, 3, 2, 3]];

/** @type {Stroke} */
export const DEMAND_STROKE = { color: INK, dash: [], width: 2 };

/** @type {Stroke} for a row of a tooltip that has no line in the chart */
export const UNDRAWN = { color: "transparent", dash: [], width: 0 };

/**
 * @param {number} index a line's place among those of its chart
 * @returns {Stroke}
 */
export function lineStroke(index) {
  const dash = LINE_DASHES[index % LINE_DASHES.length];
  return { color: LINE_COLORS[index % LINE_COLORS.length], dash, width: 1.75 };
}

/**
 * @param {Fill} fill
 * @param {number} share how far towards white, from 0 to 1
 * @returns {Fill}
 */
export function lighter({ color, hatch }, share) {
  const channels = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  return { color: `rgb(${channels.map((c) => Math.round(c + (255 - c) * share))})`, hatch };
}

/** @param {Fill} fill */
export function hatchTile({ color, hatch }) {
  return painted(HATCH_PX, HATCH_PX, (pen) => {
    pen.fillStyle = color;
    pen.fillRect(0, 0, HATCH_PX, HATCH_PX);
    pen.strokeStyle = "rgba(0, 0, 0, 0.35)";
    pen.stroke(new Path2D(hatch));
  });
}

/** @param {Fill | Stroke} paint shown as in a legend */
export function swatch(paint) {
  const canvas = painted(22, 12, (pen) => {
    if ("hatch" in paint) {
      pen.fillStyle = pen.createPattern(hatchTile(paint), "repeat") ?? paint.color;
      pen.fillRect(0, 0, 22, 12);
    } else {
      Object.assign(pen, { strokeStyle: paint.color, lineWidth: 2 }).setLineDash(paint.dash);
      pen.stroke(new Path2D("M0 6H22"));
    }
  });
  // Elements are compared by their attributes before they are replaced, never by their pixels.
  canvas.dataset.color = paint.color;
  return canvas;
}

/**
 * @param {number} width
 * @param {number} height
 * @param {(pen: CanvasRenderingContext2D) => void} draw
 */
function painted(width, height, draw) {
  const canvas = Object.assign(element("canvas", "swatch"), { width, height });
  draw(/** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")));
  return canvas;
}
