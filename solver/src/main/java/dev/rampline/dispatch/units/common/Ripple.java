package dev.rampline.dispatch.units.common;

import dev.rampline.dispatch.context.Rates;
import dev.rampline.model.Generator;
import dev.rampline.model.ValvePoint;
import java.util.stream.DoubleStream;

/**
 * The weighted valve-point cost amplitude·|sin(frequency·(P − origin))|. It is 0 at valve points.
 */
public record Ripple(double amplitude, double frequency, double originMw) {
  /** Past this many, a unit's valve points are too close for the search to tell apart. */
  private static final int MOST_VALVE_POINTS = 64;

  static Ripple of(Generator unit, Rates rates) {
    ValvePoint valve = unit.valvePoint();
    return valve == null
        ? new Ripple(0, 0, 0)
        : new Ripple(
            Math.abs(rates.cost() * valve.amplitude()), Math.abs(valve.frequency()), unit.minMw());
  }

  public boolean exists() {
    return amplitude > 0 && frequency > 0;
  }

  /** The distance between valve points. */
  public double lobeMw() {
    return Math.PI / frequency;
  }

  /** Several times quicker than Math.sin, and within 1e-10 of the amplitude. */
  double at(double mw) {
    double lobes = (mw - originMw) * frequency * (1 / Math.PI);
    double angle = Math.PI * (lobes - Math.floor(lobes) - 0.5);
    double z = angle * angle;
    double tail =
        1.0 / 40320 - z * (1.0 / 3628800 - z * (1.0 / 479001600 - z * (1.0 / 87178291200.0)));
    return amplitude * (1 - z * (1.0 / 2 - z * (1.0 / 24 - z * (1.0 / 720 - z * tail))));
  }

  /** The slope at a distance from a valve point, going away from it. */
  double slopeAt(double distanceMw) {
    return amplitude * frequency * Math.cos(frequency * distanceMw);
  }

  double nearestValvePoint(double mw) {
    return originMw + Math.rint((mw - originMw) / lobeMw()) * lobeMw();
  }

  double lastValvePoint(double maxMw) {
    return originMw + Math.floor((maxMw - originMw) / lobeMw()) * lobeMw();
  }

  /** The convex envelope below {@code maxMw}: nothing up to the last valve point, then a chord. */
  public double envelopeAt(double mw, double maxMw) {
    return exists() ? Math.max(0, mw - lastValvePoint(maxMw)) * envelopeSlope(maxMw) : 0;
  }

  double envelopeSlope(double maxMw) {
    double lastLobeMw = maxMw - lastValvePoint(maxMw);
    return lastLobeMw > 1e-8 * lobeMw() ? at(maxMw) / lastLobeMw : 0;
  }

  /** The valve points up to a limit, evenly thinned if there are very many. */
  public DoubleStream valvePoints(double maxMw) {
    if (!exists()) {
      return DoubleStream.empty();
    }
    double stride =
        Math.max(1, Math.ceil((maxMw - originMw) / lobeMw() / MOST_VALVE_POINTS)) * lobeMw();
    return DoubleStream.iterate(originMw, mw -> mw <= maxMw, mw -> mw + stride);
  }

  /** Whether {@link #valvePoints} leaves none out. */
  public boolean isCoarse(double maxMw) {
    return maxMw - originMw <= MOST_VALVE_POINTS * lobeMw();
  }
}
