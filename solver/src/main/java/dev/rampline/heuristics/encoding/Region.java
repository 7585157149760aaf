package dev.rampline.heuristics.encoding;

import dev.rampline.model.Chp;
import java.util.List;

/** A CHP unit's polygon of power and heat, convex or not. */
final class Region {
  private final double[] mw;
  private final double[] mwth;

  Region(List<Chp.Point> corners) {
    mw = corners.stream().mapToDouble(Chp.Point::mw).toArray();
    mwth = corners.stream().mapToDouble(Chp.Point::mwth).toArray();
  }

  /** The power of the region's point that is nearest to the given one. */
  double projectedMw(double power, double heat) {
    if (contains(mw, mwth, power, heat)) {
      return power;
    }
    double nearest = power;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0, j = mw.length - 1; i < mw.length; j = i++) {
      double dp = mw[j] - mw[i];
      double dh = mwth[j] - mwth[i];
      double dot = (power - mw[i]) * dp + (heat - mwth[i]) * dh;
      double along = dot == 0 ? 0 : Bounds.clamp(dot / (dp * dp + dh * dh), 0, 1);
      double offMw = mw[i] + along * dp - power;
      double offMwth = mwth[i] + along * dh - heat;
      if (offMw * offMw + offMwth * offMwth < least) {
        least = offMw * offMw + offMwth * offMwth;
        nearest = mw[i] + along * dp;
      }
    }
    return nearest;
  }

  /** The heat nearest to {@code wanted} that goes with this power; NaN if none does. */
  double nearestMwth(double power, double wanted) {
    return nearestOnLine(mw, mwth, power, wanted);
  }

  /** The power nearest to {@code wanted} that goes with this heat; NaN if none does. */
  double nearestMw(double heat, double wanted) {
    return nearestOnLine(mwth, mw, heat, wanted);
  }

  private static double nearestOnLine(double[] xs, double[] ys, double x, double wanted) {
    if (contains(xs, ys, x, wanted)) {
      return wanted;
    }
    double nearest = Double.NaN;
    for (int i = 0, j = xs.length - 1; i < xs.length; j = i++) {
      if ((x - xs[i]) * (x - xs[j]) <= 0) {
        double y =
            xs[i] == xs[j]
                ? Bounds.clamp(wanted, Math.min(ys[i], ys[j]), Math.max(ys[i], ys[j]))
                : crossing(xs, ys, i, j, x);
        if (Double.isNaN(nearest) || Math.abs(y - wanted) < Math.abs(nearest - wanted)) {
          nearest = y;
        }
      }
    }
    return nearest;
  }

  /** A point is inside if an odd number of edges pass above it. */
  private static boolean contains(double[] xs, double[] ys, double x, double y) {
    boolean inside = false;
    for (int i = 0, j = xs.length - 1; i < xs.length; j = i++) {
      inside ^= (xs[i] > x) != (xs[j] > x) && crossing(xs, ys, i, j, x) > y;
    }
    return inside;
  }

  private static double crossing(double[] xs, double[] ys, int i, int j, double x) {
    return ys[i] + (x - xs[i]) / (xs[j] - xs[i]) * (ys[j] - ys[i]);
  }
}
