// Cards of charts and tables that are updated in place, so that scrolling and tooltips survive news.
import { element, fill } from "./dom.js";
import { swatch } from "./paint.js";

/** @import { Content } from "./dom.js" */
/** @import { Fill, Stroke } from "./paint.js" */
/** @import { ECharts, EChartsOption } from "echarts" */

/** @typedef {{name: string, paint: Fill | Stroke}} Key an entry of a legend */
/** @typedef {{title: string, note?: string, wide?: boolean}} Caption titles are unique in a deck */
/** @typedef {Caption & {option: EChartsOption, legend: Key[], heightPx?: number}} ChartCard */
/** @typedef {Caption & {content: Content[]}} TextCard */
/** @typedef {ChartCard | TextCard} Card */

class CardView {
  #heading = element("h2", "");
  #body = element("div", "scroll");
  #legend = element("ul", "legend");
  /** @type {ECharts | undefined} */
  #chart;
  #resizes = new ResizeObserver(() => this.#fitChart());
  root = element("section", "card", this.#heading, this.#body);

  /** @param {Card} card */
  lay(card) {
    this.root.classList.toggle("wide", card.wide ?? false);
    fill(this.#heading, card.title, element("span", "", card.note ?? ""));
    if ("content" in card) {
      fill(this.#body, ...card.content);
      return;
    }
    Object.assign(this.#body, { className: "plot", role: "img", ariaLabel: `${card.title} chart` });
    this.#body.style.height = card.heightPx ? `${card.heightPx}px` : "";
    const keys = card.legend.map((key) => element("li", "", swatch(key.paint), key.name));
    this.#legend.replaceChildren(...keys);
    this.root.append(this.#legend);
  }

  /** @param {EChartsOption} option */
  draw(option) {
    this.#chart ??= echarts.init(this.#body);
    this.#fitChart();
    this.#chart.setOption({ animation: false, ...option }, { replaceMerge: ["series"] });
    this.#resizes.observe(this.#body);
  }

  dispose() {
    this.#resizes.disconnect();
    this.#chart?.dispose();
    this.root.remove();
  }

  #fitChart() {
    const { clientWidth, clientHeight } = this.#body;
    if (this.#chart?.getWidth() !== clientWidth || this.#chart.getHeight() !== clientHeight) {
      this.#chart?.resize();
    }
  }
}

export class Deck {
  #container;
  /** @type {Map<string, CardView>} */
  #views = new Map();

  /** @param {HTMLElement} container */
  constructor(container) {
    this.#container = container;
  }

  /** @param {Card[]} cards */
  show(cards) {
    for (const [title, view] of this.#views) {
      if (!cards.some((card) => card.title === title)) {
        view.dispose();
        this.#views.delete(title);
      }
    }
    cards.forEach((card, place) => this.#viewAt(place, card.title).lay(card));
    // Only now that every card is in place are their widths known.
    for (const card of cards) {
      if ("option" in card) this.#views.get(card.title)?.draw(card.option);
    }
  }

  /**
   * @param {number} place
   * @param {string} title
   */
  #viewAt(place, title) {
    const view = this.#views.get(title) ?? new CardView();
    this.#views.set(title, view);
    const occupant = this.#container.children.item(place);
    if (occupant !== view.root) this.#container.insertBefore(view.root, occupant);
    return view;
  }
}
