package dev.rampline.evaluation;

/**
 * What a wind farm, a solar plant without blocks, a renewable plant or a discharging store costs in
 * one interval. It is convex. Not API.
 */
public interface OutputCost {
  double minMw();

  double maxMw();

  /** Money per hour: direct·P + reserve·E[(P − W)⁺] + penalty·E[(W − P)⁺]. */
  double at(double mw);

  /** The derivative of {@link #at}; at the two limits, the one from inside. */
  double slope(double mw);

  double curvature(double mw);
}
