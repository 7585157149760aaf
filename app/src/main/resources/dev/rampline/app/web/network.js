// A network's voltages and most loaded branches, in one interval.
import { bar, table } from "./dom.js";
import { figure } from "./format.js";
import { FAINT, lineStroke } from "./paint.js";
import { BOTTOM_AXIS, PLOT_MARGINS, plainLine, tooltipOf, valueAxis } from "./plot.js";
import { listCard } from "./lists.js";
import { PowerScale } from "./power-scale.js";

/** @import { Card } from "./deck.js" */
/** @import { ZoneClock } from "./format.js" */
/** @import { NetworkData } from "./types.js" */

const MOST_LARGE_DOTS = 120;

/**
 * @param {NetworkData | null} network
 * @param {ZoneClock} clock
 * @returns {Card[]}
 */
export function networkCards(network, clock) {
  if (!network) return [];
  const when = clock.dayAndTime(network.start);
  const scale = new PowerScale(network.branches.map((branch) => branch.flowMva));
  const branches = network.branches.map(({ id, from, to, flowMva, loadingPercent }) => [
    id,
    `${from}–${to}`,
    figure(scale.convert(flowMva)),
    loadingPercent === null ? "unrated" : `${loadingPercent.toFixed(0)}%`,
    loadingPercent === null ? "" : bar(loadingPercent / 100),
  ]);
  const headings = ["Branch", "Buses", scale.measure("MVA"), "Loading", ""];
  return [
    { title: "Voltages", note: `p.u. by bus, ${when}`, ...voltageChart(network.buses) },
    { title: "Most loaded branches", note: when, content: [table(headings, branches, [2, 3])] },
    listCard("Network limits reached", network.limits, [], (limit) => [limit]),
  ];
}

/** @param {NetworkData["buses"]} buses */
function voltageChart(buses) {
  const voltage = { name: "Voltage", paint: { color: lineStroke(0).color, hatch: "" } };
  const limits = { name: "Limits", paint: { color: FAINT, dash: [4, 3], width: 1 } };
  /** @type {import("echarts").EChartsOption} */
  const option = {
    grid: PLOT_MARGINS,
    xAxis: { ...BOTTOM_AXIS, type: "category", data: buses.map((bus) => bus.id) },
    yAxis: valueAxis(false),
    tooltip: tooltipOf((i) => ({
      title: `Bus ${buses[i].id}`,
      rows: [
        { ...voltage, text: figure(buses[i].voltagePu) },
        { ...limits, text: `${figure(buses[i].minPu)} to ${figure(buses[i].maxPu)}` },
      ],
    })),
    series: [
      {
        ...plainLine(
          buses.map((bus) => bus.minPu),
          limits.paint,
        ),
        step: "middle",
      },
      {
        ...plainLine(
          buses.map((bus) => bus.maxPu),
          limits.paint,
        ),
        step: "middle",
      },
      {
        type: "scatter",
        data: buses.map((bus) => bus.voltagePu),
        symbolSize: buses.length > MOST_LARGE_DOTS ? 3 : 6,
        itemStyle: { color: voltage.paint.color },
      },
    ],
  };
  return { option, legend: [voltage, limits] };
}
