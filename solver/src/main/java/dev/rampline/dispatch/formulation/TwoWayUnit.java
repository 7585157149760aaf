package dev.rampline.dispatch.formulation;

import dev.rampline.numerics.Point;

/**
 * A unit that either gives or takes power in each interval. Its program allows both at once, which
 * pays where wasting energy does, so the search must then choose its directions.
 */
public interface TwoWayUnit extends Narrowable {
  /** The part of an interval's flow that goes both ways, as a share of its scale; 0 if harmless. */
  double overlap(double[] x, int t);

  /** What the point's multipliers say that the interval's overlap saves. */
  double saving(Point point, int t);

  /** Whether the unit's stored energy falls in an interval. One direction can match any change. */
  boolean gives(double[] x, int t);

  /**
   * Allows only one direction in an interval, in the program and the bound, until the next stage.
   */
  void branch(int t, boolean giving);

  /** Whether, at a point's multipliers, going both ways would save more than a noise per MWh. */
  boolean wouldGain(Point point, double noise);

  /** Undoes each hold where it would not, and returns whether there was any. */
  boolean release(Point point, double noise);

  /** Adds a cost per MWh to going both ways, so that a solution does so only where it gains. */
  void chargeForOverlap(double price);

  /**
   * Moves {@code x} to the unit's best run against given costs, near the levels that it has there.
   *
   * @return the work done, or 0 if there is no run to choose
   */
  long replan(PowerCosts others, double[] x);
}
