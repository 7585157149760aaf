package dev.rampline.dispatch.support;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A function of straight segments between points. Beyond its ends the outer segments go on. */
public final class Polyline {
  private final double[] x;
  private final double[] y;
  private final double[] slopes;

  /** Takes over the arrays. There is at least one point, and {@code x} rises. */
  public Polyline(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    slopes = new double[Math.max(1, x.length - 1)];
    for (int k = 0; k < x.length - 1; k++) {
      slopes[k] = (y[k + 1] - y[k]) / (x[k + 1] - x[k]);
    }
  }

  public static Polyline sampling(DoubleUnaryOperator function, double[] x) {
    return new Polyline(x, Arrays.stream(x).map(function).toArray());
  }

  /** The least total of some convex functions, by the total of their arguments. */
  public static Polyline sharedAmong(List<Polyline> parts) {
    TreeMap<Double, Double> widthBySlope = new TreeMap<>();
    double firstX = 0;
    double firstY = 0;
    for (Polyline part : parts) {
      firstX += part.x[0];
      firstY += part.y[0];
      for (int k = 0; k < part.segments(); k++) {
        widthBySlope.merge(part.slopes[k] + 0.0, part.x[k + 1] - part.x[k], Double::sum);
      }
    }
    double[] x = new double[widthBySlope.size() + 1];
    double[] y = new double[x.length];
    x[0] = firstX;
    y[0] = firstY;
    int count = 1;
    for (Map.Entry<Double, Double> segment : widthBySlope.entrySet()) {
      x[count] = x[count - 1] + segment.getValue();
      y[count] = y[count - 1] + segment.getValue() * segment.getKey();
      count += x[count] > x[count - 1] ? 1 : 0;
    }
    return new Polyline(Arrays.copyOf(x, count), Arrays.copyOf(y, count));
  }

  public int segments() {
    return x.length - 1;
  }

  /** Where a segment begins; for the one after the last, where that ends. */
  public double x(int k) {
    return x[k];
  }

  public double y(int k) {
    return y[k];
  }

  public double slope(int segment) {
    return slopes[segment];
  }

  public DoubleStream corners() {
    return Arrays.stream(x);
  }

  /** The segment that holds a value, or the nearest. */
  public int segmentAt(double value) {
    int k = 0;
    while (k < slopes.length - 1 && value >= x[k + 1]) {
      k++;
    }
    return k;
  }

  public double at(double value) {
    int k = segmentAt(value);
    return y[k] + slopes[k] * (value - x[k]);
  }

  /**
   * For a convex function, the least argument at which it less {@code price} times that is least.
   */
  public double bestAt(double price) {
    int k = 0;
    while (k < x.length - 1 && slopes[k] < price) {
      k++;
    }
    return x[k];
  }

  /** The highest convex function that is nowhere above this one. */
  public Polyline convexEnvelope() {
    double[] keptX = new double[x.length];
    double[] keptY = new double[x.length];
    int count = 0;
    for (int k = 0; k < x.length; k++) {
      while (count > 1
          && (keptY[count - 1] - keptY[count - 2]) * (x[k] - keptX[count - 1])
              >= (y[k] - keptY[count - 1]) * (keptX[count - 1] - keptX[count - 2])) {
        count--;
      }
      keptX[count] = x[k];
      keptY[count++] = y[k];
    }
    return new Polyline(Arrays.copyOf(keptX, count), Arrays.copyOf(keptY, count));
  }

  /** The function less {@code offset} times its argument, by {@code scale} times that argument. */
  public Polyline transformed(double scale, double offset) {
    if (scale == 1 && offset == 0) {
      return this;
    }
    double[] netY = new double[y.length];
    Arrays.setAll(netY, k -> y[k] - offset * x[k]);
    return new Polyline(corners().map(value -> scale * value).toArray(), netY);
  }
}
