package dev.rampline.dispatch.units.hydro;

import dev.rampline.dispatch.support.Paraboloid;
import dev.rampline.model.Hydro;
import dev.rampline.model.Range;
import dev.rampline.numerics.Derivatives;

/**
 * A hydro plant's output max(0, f(V, Q)), with f quadratic.
 *
 * <p>Where f is negative at an end of the discharge range, the plant can pass water there at no
 * output. The concave envelope of the output is then a cone from that idle corner, tangent to f.
 */
final class Turbine {
  /** Rounds the cone's tip, where its slope would be undefined, by this share of its size. */
  private static final double TIP = 0.02;

  /** Stands for a range of no width, as a share of the largest discharge. */
  private static final double NARROWEST = 1e-9;

  final double minDischarge;
  final double maxDischarge;
  private final Hydro.Output f;

  /** −½·∂²f/∂Q², or 0 if f is not concave in Q. */
  private final double bend;

  /** The variables of one interval: its row, its volume (−1 if that is given) and its discharge. */
  record Nodes(int row, int volume, int discharge) {}

  Turbine(Hydro.Output output, Range discharges) {
    f = output;
    minDischarge = discharges.min();
    maxDischarge = discharges.max();
    bend = Math.max(0, -f.dischargeSquared());
  }

  double at(double v, double q) {
    return f.at(v, q);
  }

  private double byVolume(double v, double q) {
    return f.volume() + 2 * f.volumeSquared() * v + f.volumeDischarge() * q;
  }

  private double byDischarge(double v, double q) {
    return f.discharge() + 2 * f.dischargeSquared() * q + f.volumeDischarge() * v;
  }

  /** −price·f, as a function of (V, Q). */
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
      double q = (byDischarge(v, 0) - waterCost / price) / (2 * bend);
      return q < minDischarge ? minDischarge : q > maxDischarge ? maxDischarge : q;
    }
    boolean more =
        price * (at(v, maxDischarge) - at(v, minDischarge))
            > waterCost * (maxDischarge - minDischarge);
    return more ? maxDischarge : minDischarge;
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

  /** At one volume, the discharge where a line from the idle end touches f. */
  double tangent(double v, double end) {
    double reach = Math.min(Math.sqrt(-at(v, end) / bend), maxDischarge - minDischarge);
    return end + (end == maxDischarge ? -1 : 1) * Math.max(reach, NARROWEST * maxDischarge);
  }

  /** The share of an interval that a mix of idling and running at the tangent would idle. */
  double idleShare(double v, double q) {
    double end = idleEnd(v, q);
    return Double.isNaN(end) ? 0 : Math.max(0, 1 - (q - end) / (tangent(v, end) - end));
  }

  /** Adds f to a row, whose multiplier has the size {@code weight}. */
  void addTo(Derivatives out, Nodes nodes, double v, double q, double weight) {
    add(
        out,
        nodes,
        new Paraboloid(
            at(v, q),
            byVolume(v, q),
            byDischarge(v, q),
            f.volumeSquared(),
            f.dischargeSquared(),
            f.volumeDischarge()),
        weight);
  }

  /**
   * Adds the envelope f + (√δ − r)₊², where −δ is f at the idle corner and r is the distance from
   * that corner in the metric of f's curvature.
   */
  void addEnvelopeTo(
      Derivatives out, Nodes nodes, double v, double q, double weight, double lowestVolume) {
    double end = idleEnd(lowestVolume, q);
    double depth = -at(lowestVolume, end);
    double vv = Math.max(0, -f.volumeSquared());
    double width = Math.max(maxDischarge - minDischarge, NARROWEST * maxDischarge);
    double qq = Math.max(bend, depth / (width * width));
    double vq =
        4 * vv * qq >= f.volumeDischarge() * f.volumeDischarge() ? -f.volumeDischarge() / 2 : 0;
    double byV = vv * (v - lowestVolume) + vq * (q - end);
    double byQ = vq * (v - lowestVolume) + qq * (q - end);
    double squared = byV * (v - lowestVolume) + byQ * (q - end) + TIP * TIP * depth;
    if (!(squared < depth)) {
      addTo(out, nodes, v, q, weight);
      return;
    }
    double ratio = Math.sqrt(depth / squared);
    double lift = squared * (ratio - 1) * (ratio - 1);
    add(
        out,
        nodes,
        new Paraboloid(
            at(v, q) + lift,
            byVolume(v, q) - 2 * (ratio - 1) * byV,
            byDischarge(v, q) - 2 * (ratio - 1) * byQ,
            -ratio * (vv - 0.9 * byV * byV / squared),
            -ratio * (qq - 0.9 * byQ * byQ / squared),
            -2 * ratio * (vq - 0.9 * byV * byQ / squared)),
        weight);
  }

  /** Adds the output of idling for {@link #idleShare} of the interval and running for the rest. */
  void addSharedTo(Derivatives out, Nodes nodes, double v, double q, double weight) {
    double share = idleShare(v, q);
    if (share == 0) {
      addTo(out, nodes, v, q, weight);
      return;
    }
    double end = idleEnd(v, q);
    double reach = tangent(v, end) - end;
    double sag = bend * reach * reach;
    // The mix is straight in Q; a little curvature keeps Newton steps from leaping across it.
    add(
        out,
        nodes,
        new Paraboloid(
            at(v, q) - share * (at(v, end) + sag * (1 - share)),
            byVolume(v, q) - share * byVolume(v, end),
            byDischarge(v, q) + (at(v, end) + sag * (1 - 2 * share)) / reach,
            f.volumeSquared(),
            0.1 * f.dischargeSquared(),
            0.1 * f.volumeDischarge()),
        weight);
  }

  private static void add(Derivatives out, Nodes nodes, Paraboloid taylor, double weight) {
    out.value(nodes.row(), taylor.constant());
    out.jacobian(nodes.row(), nodes.discharge(), taylor.byV());
    out.hessian(nodes.discharge(), nodes.discharge(), -2 * weight * taylor.vv());
    if (nodes.volume() >= 0) {
      out.jacobian(nodes.row(), nodes.volume(), taylor.byU());
      out.hessianOf(nodes.row(), nodes.volume(), nodes.volume(), -2 * weight * taylor.uu());
      out.hessianOf(nodes.row(), nodes.volume(), nodes.discharge(), -weight * taylor.uv());
    }
  }
}
