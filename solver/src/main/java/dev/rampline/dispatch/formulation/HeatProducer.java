package dev.rampline.dispatch.formulation;

/** A unit that feeds the heat balance. */
public interface HeatProducer {
  /** The variable of each interval's heat in MWth. */
  int[] heat();
}
