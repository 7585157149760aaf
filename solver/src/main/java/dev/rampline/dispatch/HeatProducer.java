package dev.rampline.dispatch;

/** A unit that feeds the heat balance. */
interface HeatProducer {
  /** The variable of each interval's heat in MWth. */
  int[] heat();
}
