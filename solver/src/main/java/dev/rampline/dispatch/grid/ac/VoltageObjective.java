package dev.rampline.dispatch.grid.ac;

/** A measure of the load buses' voltages that the objective weighs, in variables of its own. */
interface VoltageObjective {
  /** Sets those variables to suit the voltages in {@code x}. */
  void start(double[] x);
}
