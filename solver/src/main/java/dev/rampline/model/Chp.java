package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.kinds.UnitExtras;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A combined heat and power unit.
 *
 * @param region the corners, in order, of the polygon of allowed points, convex or not; or the two
 *     ends of a line
 * @param extras not API; {@link #commitment} and {@link #maxReserveMw} give these
 */
public record Chp(
    String id,
    Cost cost,
    List<Point> region,
    @Nullable ValvePoint valvePoint,
    Emission emission,
    Ramp ramp,
    UnitExtras extras)
    implements Generator {
  public Chp {
    Checks.id("id", id);
    region = List.copyOf(region);
    RegionChecks.require(region);
    GeneratorChecks.curves(valvePoint, emission, leastMw(region), mostMw(region));
    GeneratorChecks.commitment(extras.commitment(), leastMw(region), ramp);
    Checks.notNegative("maxReserveMw", extras.maxReserveMw());
  }

  /** With the defaults for all that the {@code with} methods add. */
  public Chp(
      String id,
      Cost cost,
      List<Point> region,
      @Nullable ValvePoint valvePoint,
      Emission emission,
      Ramp ramp) {
    this(id, cost, region, valvePoint, emission, ramp, UnitExtras.NONE);
  }

  /** An operating point. */
  public record Point(double mw, double mwth) {
    public Point {
      Checks.finite("region: power", mw);
      Checks.notNegative("region: heat", mwth);
    }
  }

  /** Money per hour, a quadratic in power and heat. */
  public record Cost(
      double constant,
      double power,
      double powerSquared,
      double heat,
      double heatSquared,
      double powerHeat) {
    public Cost {
      Checks.finite("constant", constant);
      Checks.finite("power", power);
      Checks.finite("powerSquared", powerSquared);
      Checks.finite("heat", heat);
      Checks.finite("heatSquared", heatSquared);
      Checks.finite("powerHeat", powerHeat);
    }

    public double at(double mw, double mwth) {
      return constant
          + mw * (power + powerSquared * mw + powerHeat * mwth)
          + mwth * (heat + heatSquared * mwth);
    }
  }

  @Override
  public double minMw() {
    return leastMw(region);
  }

  @Override
  public double maxMw() {
    return mostMw(region);
  }

  public Chp withRamp(Ramp value) {
    return new Chp(id, cost, region, valvePoint, emission, value, extras);
  }

  @Override
  public @Nullable Commitment commitment() {
    return extras.commitment();
  }

  public Chp withCommitment(@Nullable Commitment value) {
    return withExtras(extras.withCommitment(value));
  }

  /** The most spinning reserve that it may hold; 0 unless set. */
  public double maxReserveMw() {
    return extras.maxReserveMw();
  }

  public Chp withMaxReserveMw(double value) {
    return withExtras(extras.withMaxReserveMw(value));
  }

  /** Money per hour, with the valve-point ripple. */
  public double costAt(double mw, double mwth) {
    return cost.at(mw, mwth) + (valvePoint == null ? 0 : valvePoint.at(mw - minMw()));
  }

  private Chp withExtras(UnitExtras value) {
    return new Chp(id, cost, region, valvePoint, emission, ramp, value);
  }

  private static double leastMw(List<Point> corners) {
    double least = Double.POSITIVE_INFINITY;
    for (Point corner : corners) {
      least = Math.min(least, corner.mw());
    }
    return least;
  }

  private static double mostMw(List<Point> corners) {
    double most = Double.NEGATIVE_INFINITY;
    for (Point corner : corners) {
      most = Math.max(most, corner.mw());
    }
    return most;
  }
}
