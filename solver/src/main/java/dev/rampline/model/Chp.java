package dev.rampline.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A combined heat and power unit.
 *
 * @param region the corners, in order, of the polygon of allowed points, convex or not
 */
public record Chp(
    String id,
    Cost cost,
    List<Point> region,
    @Nullable ValvePoint valvePoint,
    Emission emission,
    Ramp ramp)
    implements Generator {
  /** An operating point. */
  public record Point(double mw, double mwth) {}

  /** Money per hour, a quadratic in power and heat. */
  public record Cost(
      double constant,
      double power,
      double powerSquared,
      double heat,
      double heatSquared,
      double powerHeat) {
    public double at(double mw, double mwth) {
      return constant
          + mw * (power + powerSquared * mw + powerHeat * mwth)
          + mwth * (heat + heatSquared * mwth);
    }
  }

  @Override
  public double minMw() {
    double least = Double.POSITIVE_INFINITY;
    for (Point corner : region) {
      least = Math.min(least, corner.mw());
    }
    return least;
  }

  @Override
  public double maxMw() {
    double most = Double.NEGATIVE_INFINITY;
    for (Point corner : region) {
      most = Math.max(most, corner.mw());
    }
    return most;
  }

  public Chp withRamp(Ramp value) {
    return new Chp(id, cost, region, valvePoint, emission, value);
  }

  /** Money per hour, with the valve-point ripple. */
  public double costAt(double mw, double mwth) {
    return cost.at(mw, mwth) + (valvePoint == null ? 0 : valvePoint.at(mw - minMw()));
  }
}
