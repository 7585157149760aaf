// Names on the layers of a stacked chart. Each lies wholly inside its layer, so none overlap.
import { LABEL_ON_PAINT } from "./paint.js";

/** @import { Layer } from "./stack-chart.js" */
/** @import { TimeAxis } from "./time-axis.js" */
/** @import { SeriesOption } from "echarts" */

const LETTER_PX = 8;
const LABEL_SHARE_OF_HEIGHT = 0.05;
const PLOT_SHARE_OF_PAGE = 0.75;

/**
 * @param {TimeAxis} axis
 * @param {Layer[]} layers from the bottom up
 * @returns {SeriesOption}
 */
export function layerLabels(axis, layers) {
  const height = layers.at(-1)?.edges.reduce((a, b) => Math.max(a, b)) ?? 0;
  const plotPx = PLOT_SHARE_OF_PAGE * document.body.clientWidth;
  const data = layers.flatMap((layer) => {
    const { name } = layer.band;
    const length = Math.ceil((layer.sizes.length * name.length * LETTER_PX) / plotPx);
    const { first, bottom, top } = roomiest(layer, length);
    if (top - bottom <= LABEL_SHARE_OF_HEIGHT * height) return [];
    const middle = (axis.position(first, 0) + axis.position(first + length - 1, 1)) / 2;
    return [{ value: [middle, (bottom + top) / 2], label: { formatter: () => name } }];
  });
  return {
    type: "scatter",
    data,
    z: 5,
    silent: true,
    symbolSize: 1,
    itemStyle: { color: "transparent", opacity: 1 },
    tooltip: { show: false },
    label: { show: true, ...LABEL_ON_PAINT },
  };
}

/**
 * The tallest box inside a layer.
 * @param {Layer} layer
 * @param {number} length of the box, in intervals
 */
function roomiest({ sizes, edges }, length) {
  let best = { first: 0, bottom: 0, top: 0 };
  for (let first = 0; first + length <= sizes.length; first += Math.ceil(length / 4)) {
    const tops = edges.slice(first, first + length);
    const bottom = Math.max(...tops.map((edge, i) => edge - sizes[first + i]));
    const top = Math.min(...tops);
    if (top - bottom > best.top - best.bottom) best = { first, bottom, top };
  }
  return best;
}
