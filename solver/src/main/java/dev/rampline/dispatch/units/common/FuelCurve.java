package dev.rampline.dispatch.units.common;

import dev.rampline.dispatch.context.Rates;
import dev.rampline.model.Emission;
import dev.rampline.model.Quadratic;

/**
 * A fuel-burning unit's weighted cost and emission per hour, without valve points: constant +
 * linear·P + quadratic·P² + expScale·exp(expRate·P). As a {@link ConvexCost} it serves only where
 * {@link #isConvex} holds.
 */
public record FuelCurve(
    double constant, double linear, double quadratic, double expScale, double expRate)
    implements ConvexCost {

  public static FuelCurve of(Quadratic cost, Emission emission, Rates rates) {
    return new FuelCurve(
        rates.cost() * cost.constant() + rates.emission() * emission.constant(),
        rates.cost() * cost.linear() + rates.emission() * emission.linear() + rates.energy(),
        rates.cost() * cost.quadratic() + rates.emission() * emission.quadratic(),
        rates.emission() * emission.expScale(),
        emission.expRate());
  }

  @Override
  public double at(double mw) {
    return constant + mw * (linear + quadratic * mw) + exponential(mw);
  }

  @Override
  public double slope(double mw) {
    return linear + 2 * quadratic * mw + expRate * exponential(mw);
  }

  @Override
  public double curvature(double mw) {
    return 2 * quadratic + expRate * expRate * exponential(mw);
  }

  boolean isConstant() {
    return linear == 0 && quadratic == 0 && expScale == 0;
  }

  /** The curvature is monotone, so the two ends decide. */
  public boolean isConvex(double low, double high) {
    return curvature(low) >= 0 && curvature(high) >= 0;
  }

  /** Touches the curve near {@code nearMw}, and is nowhere above it between the limits. */
  public Quadratic parabolaBelow(double nearMw, double low, double high) {
    double mw = Math.max(low, Math.min(high, nearMw));
    double bend = Math.min(curvature(low), curvature(high)) / 2;
    return new Quadratic(at(mw) - mw * (slope(mw) - bend * mw), slope(mw) - 2 * bend * mw, bend);
  }

  private double exponential(double mw) {
    return expScale == 0 ? 0 : expScale * Math.exp(expRate * mw);
  }
}
