package dev.rampline.dispatch;

import dev.rampline.model.Hydro;
import dev.rampline.numerics.Derivatives;

/**
 * A hydro plant's output max(0, f(V, Q)), with f quadratic.
 *
 * <p>Where f is negative at an end of the discharge range, the plant can pass water there at no
 * output. The concave envelope then mixes that end with the discharge where a line from it touches
 * f; the mix is the <em>idle share</em>.
 */
final class Turbine {
  final double minDischarge;
  final double maxDischarge;
  private final Hydro.Output f;

  /** −½·∂²f/∂Q², or 0 if f is not concave in Q. */
  private final double bend;

  Turbine(Hydro.Output output, double minDischarge, double maxDischarge) {
    f = output;
    this.minDischarge = minDischarge;
    this.maxDischarge = maxDischarge;
    bend = Math.max(0, -f.dischargeSquared());
  }

  double at(double v, double q) {
    return f.at(v, q);
  }

  double byVolume(double v, double q) {
    return f.volume() + 2 * f.volumeSquared() * v + f.volumeDischarge() * q;
  }

  double byDischarge(double v, double q) {
    return f.discharge() + 2 * f.dischargeSquared() * q + f.volumeDischarge() * v;
  }

  /** price·f, negated, as a function of (V, Q). */
  Paraboloid negatedEarnings(double price) {
    return new Paraboloid(
        -price * f.constant(),
        -price * f.volume(),
        -price * f.discharge(),
        -price * f.volumeSquared(),
        -price * f.dischargeSquared(),
        -price * f.volumeDischarge());
  }

  /** The discharge that earns most while the plant runs, when water costs {@code waterCost}. */
  double bestDischarge(double v, double price, double waterCost) {
    if (price * bend > 0) {
      return withinLimits((byDischarge(v, 0) - waterCost / price) / (2 * bend));
    }
    boolean more =
        price * (at(v, maxDischarge) - at(v, minDischarge))
            > waterCost * (maxDischarge - minDischarge);
    return more ? maxDischarge : minDischarge;
  }

  double withinLimits(double q) {
    return Math.max(minDischarge, Math.min(maxDischarge, q));
  }

  /** The end of the range, nearer {@code q} if both are, at which f is negative; else NaN. */
  double idleEnd(double v, double q) {
    boolean low = at(v, minDischarge) < 0;
    boolean high = at(v, maxDischarge) < 0;
    if (high && (!low || maxDischarge - q < q - minDischarge)) {
      return maxDischarge;
    }
    return low ? minDischarge : Double.NaN;
  }

  /** From an idle end, the change of discharge to where the envelope touches f. */
  double toTangent(double v, double end) {
    double reach = Math.min(Math.sqrt(-at(v, end) / bend), maxDischarge - minDischarge);
    return (end == maxDischarge ? -1 : 1) * Math.max(reach, 1e-9);
  }

  double idleShare(double v, double q) {
    double end = idleEnd(v, q);
    return Double.isNaN(end) ? 0 : Math.max(0, 1 - (q - end) / toTangent(v, end));
  }

  /** Adds f, or its envelope, to a row. {@code volume} is −1 where the volume is given. */
  void addTo(
      Derivatives out,
      int row,
      int volume,
      int discharge,
      double v,
      double q,
      double price,
      boolean envelope) {
    double value = at(v, q);
    double byVolume = byVolume(v, q);
    double byDischarge = byDischarge(v, q);
    // A negative price would make the step non-convex; its size gives a safe curvature.
    double weight = Math.abs(price);
    double share = envelope ? idleShare(v, q) : 0;
    if (share > 0) {
      double end = idleEnd(v, q);
      double reach = toTangent(v, end);
      double sag = bend * reach * reach;
      value -= share * (at(v, end) + sag * (1 - share));
      byVolume -= share * byVolume(v, end);
      byDischarge += (at(v, end) + sag * (1 - 2 * share)) / reach;
    }
    double curved = share > 0 ? 0.1 : 1;
    out.value(row, value);
    out.jacobian(row, discharge, byDischarge);
    out.hessian(discharge, discharge, -2 * weight * curved * f.dischargeSquared());
    if (volume >= 0) {
      out.jacobian(row, volume, byVolume);
      out.hessian(volume, volume, -2 * weight * f.volumeSquared());
      out.hessian(volume, discharge, -weight * curved * f.volumeDischarge());
    }
  }
}
