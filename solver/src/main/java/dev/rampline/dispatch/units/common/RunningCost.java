package dev.rampline.dispatch.units.common;

import dev.rampline.dispatch.context.Rates;
import dev.rampline.dispatch.support.Polyline;
import dev.rampline.dispatch.support.Sorted;
import dev.rampline.model.Chp;
import dev.rampline.model.CostCurve;
import dev.rampline.model.Generator;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Range;
import dev.rampline.model.Thermal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a thermal or CHP unit's power costs per hour, as the objective weighs it: a smooth curve, a
 * curve of straight segments, and the ripple of valve points.
 */
public record RunningCost(Rates rates, FuelCurve fuel, Polyline curve, Ripple ripple) {
  private static final Polyline NO_CURVE = new Polyline(new double[1], new double[1]);

  /**
   * A fall of the slope by less than this share of it is the rounding of a convex curve's points.
   */
  private static final double SAME_SLOPE = 1e-9;

  /** An envelope has no more even steps than it takes to sag by this share of the cost. */
  private static final double SAG = 2e-5;

  private static final int MOST_STEPS = 12;

  /** A convex function, and how far below it the true cost may lie. */
  public record Envelope(Polyline costs, double sag) {}

  static RunningCost of(Generator unit, Rates rates) {
    Polyline curve = NO_CURVE;
    Quadratic smooth;
    if (unit instanceof Thermal thermal) {
      smooth = thermal.cost();
      curve = thermal.costCurve() == null ? curve : weighted(thermal.costCurve(), rates.cost());
    } else {
      Chp.Cost cost = ((Chp) unit).cost();
      smooth = new Quadratic(cost.constant(), cost.power(), cost.powerSquared());
    }
    return new RunningCost(
        rates, FuelCurve.of(smooth, unit.emission(), rates), curve, Ripple.of(unit, rates));
  }

  private static Polyline weighted(CostCurve curve, double weight) {
    return new Polyline(
        curve.points().stream().mapToDouble(CostCurve.Point::mw).toArray(),
        curve.points().stream().mapToDouble(point -> weight * point.costPerHour()).toArray());
  }

  public boolean hasCurve() {
    return curve != NO_CURVE;
  }

  /** The least slope between two outputs, without the ripple. */
  double leastSlope(double lowMw, double highMw) {
    return Math.min(fuel.slope(lowMw), fuel.slope(highMw))
        + IntStream.range(0, curve.segments()).mapToDouble(curve::slope).min().orElse(0);
  }

  public double at(double mw) {
    return withoutRipple(mw) + (ripple.exists() ? ripple.at(mw) : 0);
  }

  public double withoutRipple(double mw) {
    return fuel.at(mw) + (hasCurve() ? curve.at(mw) : 0);
  }

  public boolean isConvex(double lowMw, double highMw) {
    for (int k = 1; k < curve.segments(); k++) {
      if (curve.slope(k - 1) - curve.slope(k) > SAME_SLOPE * Math.abs(curve.slope(k))) {
        return false;
      }
    }
    return !ripple.exists() && fuel.isConvex(lowMw, highMw);
  }

  /** The valve points, and the joints of the curve, up to a limit. */
  public DoubleStream corners(double maxMw) {
    DoubleStream joints = IntStream.range(1, curve.segments()).mapToDouble(curve::x);
    return DoubleStream.concat(ripple.valvePoints(maxMw), joints.filter(mw -> mw <= maxMw));
  }

  /** For a convex cost, the output from {@code low} to {@code high} that earns most at a price. */
  public double bestOutput(double price, double low, double high) {
    for (int k = curve.segmentAt(low); ; k++) {
      double end = segmentEnd(k, high);
      double mw = fuel.bestOutput(price - curve.slope(k), segmentStart(k, low), end);
      if (mw < end || end == high) {
        return mw;
      }
    }
  }

  /** For a convex cost, a proven lower bound on it less earnings. */
  public double leastNetCost(double price, double low, double high) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = curve.segmentAt(low); k <= curve.segmentAt(high); k++) {
      double net =
          fuel.leastNetCost(price - curve.slope(k), segmentStart(k, low), segmentEnd(k, high));
      least = Math.min(least, net + curve.y(k) - curve.slope(k) * curve.x(k));
    }
    return least;
  }

  private double segmentStart(int k, double low) {
    return k == 0 ? low : Math.max(low, curve.x(k));
  }

  private double segmentEnd(int k, double high) {
    return k + 1 < curve.segments() ? Math.min(high, curve.x(k + 1)) : high;
  }

  /** The most that the cost lies below its chord between neighbouring corners this far apart. */
  public double sag(double widthMw, double lowMw, double highMw) {
    // The ripple is concave between valve points, so only the smooth curve can sag.
    double curvature = Math.max(fuel.curvature(lowMw), fuel.curvature(highMw));
    return Math.max(0, curvature) * widthMw * widthMw / 8 + 1e-9 * ripple.amplitude();
  }

  /** The convex envelope over some ascending ranges of output. */
  public Envelope envelope(List<Range> allowed) {
    double low = allowed.get(0).min();
    double high = allowed.get(allowed.size() - 1).max();
    double tolerated = SAG * Math.abs(withoutRipple(high)) + Double.MIN_NORMAL;
    int steps = (int) Math.min(MOST_STEPS, 1 + Math.sqrt(sag(high - low, low, high) / tolerated));
    double width = (high - low) / steps;
    double[] mw =
        Stream.of(
                corners(high),
                IntStream.range(1, steps).mapToDouble(k -> low + k * width),
                allowed.stream().flatMapToDouble(part -> DoubleStream.of(part.min(), part.max())))
            .flatMapToDouble(values -> values)
            .filter(each -> allowed.stream().anyMatch(r -> each >= r.min() && each <= r.max()))
            .toArray();
    // A ripple too fine to list is left out, which only lowers the envelope.
    DoubleUnaryOperator cost = ripple.isCoarse(high) ? this::at : this::withoutRipple;
    Polyline sampled = Polyline.sampling(cost, Sorted.apart(mw, 1e-9 * (high - low)));
    return new Envelope(sampled.convexEnvelope(), sag(width, low, high));
  }
}
