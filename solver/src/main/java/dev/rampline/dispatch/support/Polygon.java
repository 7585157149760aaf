package dev.rampline.dispatch.support;

import dev.rampline.model.Chp;
import dev.rampline.model.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A convex polygon in the (u, v) plane, with its corners anticlockwise. It may be flat, or empty.
 */
public final class Polygon {
  /** Lengths below this share of a polygon's size are rounding, and so are such angles. */
  private static final double ROUNDING = 1e-12;

  private final double[] u;
  private final double[] v;

  /** A point of a polygon, and a function's value there. */
  public record Spot(double u, double v, double value) {}

  /** The half-plane byU·u + byV·v ≤ limit, with (byU, byV) of length 1. */
  public record Side(double byU, double byV, double limit) {}

  private Polygon(double[] u, double[] v) {
    this.u = u;
    this.v = v;
  }

  public static Polygon box(Range us, Range vs) {
    return new Polygon(
        new double[] {us.min(), us.max(), us.max(), us.min()},
        new double[] {vs.min(), vs.min(), vs.max(), vs.max()});
  }

  /** The convex hull, by Andrew's monotone chain. */
  public static Polygon around(List<Chp.Point> points) {
    List<Chp.Point> sorted = new ArrayList<>(points.stream().distinct().toList());
    sorted.sort(Comparator.comparingDouble(Chp.Point::mw).thenComparingDouble(Chp.Point::mwth));
    List<Chp.Point> hull = new ArrayList<>();
    for (int half = 0; half < 2 && sorted.size() > 1; half++) {
      int first = hull.size();
      for (Chp.Point point : sorted) {
        while (hull.size() >= first + 2
            && side(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point) <= 0) {
          hull.remove(hull.size() - 1);
        }
        hull.add(point);
      }
      hull.remove(hull.size() - 1);
      Collections.reverse(sorted);
    }
    List<Chp.Point> corners = hull.isEmpty() ? sorted : hull;
    return new Polygon(
        corners.stream().mapToDouble(Chp.Point::mw).toArray(),
        corners.stream().mapToDouble(Chp.Point::mwth).toArray());
  }

  /** Twice the area of a triangle; positive if it turns left. */
  public static double turn(Chp.Point a, Chp.Point b, Chp.Point c) {
    return (b.mw() - a.mw()) * (c.mwth() - a.mwth()) - (b.mwth() - a.mwth()) * (c.mw() - a.mw());
  }

  /** 1 if a path turns left, −1 if it turns right, and 0 if it is straight but for rounding. */
  public static int side(Chp.Point a, Chp.Point b, Chp.Point c) {
    double turn = turn(a, b, c);
    return Math.abs(turn) <= ROUNDING * distance(a, b) * distance(a, c) ? 0 : turn > 0 ? 1 : -1;
  }

  private static double distance(Chp.Point a, Chp.Point b) {
    return Math.hypot(b.mw() - a.mw(), b.mwth() - a.mwth());
  }

  /** Its largest coordinate. */
  public double size() {
    double size = 0;
    for (int k = 0; k < u.length; k++) {
      size = Math.max(size, Math.max(Math.abs(u[k]), Math.abs(v[k])));
    }
    return size;
  }

  public boolean isEmpty() {
    return u.length == 0;
  }

  public boolean isLine() {
    return u.length == 2;
  }

  public double area() {
    double twice = 0;
    for (int a = u.length - 1, b = 0; b < u.length; a = b++) {
      twice += u[a] * v[b] - u[b] * v[a];
    }
    return twice / 2;
  }

  public Range rangeOfU() {
    return rangeOf(u);
  }

  public Range rangeOfV() {
    return rangeOf(v);
  }

  private static Range rangeOf(double[] values) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    return new Range(min, max);
  }

  /** The sides that the two ranges do not already give. */
  public List<Side> slantedSides() {
    List<Side> sides = new ArrayList<>();
    double hair = ROUNDING * size();
    for (int a = u.length - 1, b = 0; b < u.length; a = b++) {
      double du = u[b] - u[a];
      double dv = v[b] - v[a];
      if (Math.abs(du) > hair && Math.abs(dv) > hair) {
        double length = Math.sqrt(du * du + dv * dv);
        sides.add(new Side(dv / length, -du / length, (dv * u[a] - du * v[a]) / length));
      }
    }
    return sides;
  }

  /** The part with u from {@code low} to {@code high}. */
  public Polygon between(double low, double high) {
    Range own = rangeOfU();
    return low <= own.min() && high >= own.max() ? this : cut(1, low).cut(-1, high);
  }

  private Polygon cut(double direction, double limit) {
    double[] keptU = new double[u.length + 2];
    double[] keptV = new double[u.length + 2];
    int count = 0;
    double hair = ROUNDING * size();
    for (int a = u.length - 1, b = 0; b < u.length; a = b++) {
      double from = direction * (u[a] - limit);
      double to = direction * (u[b] - limit);
      if ((from < -hair && to > hair) || (from > hair && to < -hair)) {
        keptU[count] = limit;
        keptV[count++] = v[a] + (v[b] - v[a]) * from / (from - to);
      }
      if (to >= -hair) {
        keptU[count] = u[b];
        keptV[count++] = v[b];
      }
    }
    return new Polygon(Arrays.copyOf(keptU, count), Arrays.copyOf(keptV, count));
  }

  /** The exact minimum, which lies on a side or at the paraboloid's own lowest point. */
  public Spot minimum(Paraboloid f) {
    double determinant = 4 * f.uu() * f.vv() - f.uv() * f.uv();
    double freeU = (f.uv() * f.byV() - 2 * f.vv() * f.byU()) / determinant;
    double freeV = (f.uv() * f.byU() - 2 * f.uu() * f.byV()) / determinant;
    boolean inside = determinant > 0 && f.uu() > 0 && u.length > 2;
    double best = Double.POSITIVE_INFINITY;
    double bestU = 0;
    double bestV = 0;
    for (int a = u.length - 1, b = 0; b < u.length; a = b++) {
      double du = u[b] - u[a];
      double dv = v[b] - v[a];
      inside &= du * (freeV - v[a]) - dv * (freeU - u[a]) > 0;
      double slope = f.slopeByU(u[a], v[a]) * du + f.slopeByV(u[a], v[a]) * dv;
      double bend = 2 * (f.uu() * du * du + f.vv() * dv * dv + f.uv() * du * dv);
      // The far end needs no look: it starts the next side.
      double along = slope < 0 && slope + bend > 0 ? -slope / bend : 0;
      double value = f.at(u[a] + along * du, v[a] + along * dv);
      if (value < best) {
        best = value;
        bestU = u[a] + along * du;
        bestV = v[a] + along * dv;
      }
    }
    return inside ? new Spot(freeU, freeV, f.at(freeU, freeV)) : new Spot(bestU, bestV, best);
  }

  /** The nearest point, with its distance as the value. */
  public Spot nearest(double toU, double toV) {
    Spot spot = minimum(Paraboloid.distanceSquared(toU, toV));
    double du = spot.u() - toU;
    double dv = spot.v() - toV;
    return new Spot(spot.u(), spot.v(), isEmpty() ? spot.value() : Math.sqrt(du * du + dv * dv));
  }
}
