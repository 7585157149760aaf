package dev.rampline.numerics;

import java.util.Arrays;

/**
 * A convex cost of one variable as linear segments, which are narrow near a point and wider further
 * off. Each takes the mean slope over its span, so the cost is right at the breakpoints.
 */
final class CostSegments {
  private static final int SEGMENTS = 6;

  /** With fewer, a side of the point would have no narrow segment. */
  private static final int LEAST_PER_SIDE = 2;

  /** Where in a segment its slope is sampled: Gauss's two points, exact up to quartic costs. */
  private static final double[] GAUSS = {0.5 - Math.sqrt(1.0 / 12), 0.5 + Math.sqrt(1.0 / 12)};

  static final int SAMPLES = SEGMENTS * GAUSS.length;

  /** A point within this share of the range from an end counts as on it. */
  private static final double AT_END = 1e-3;

  /** Slopes that differ by less than this share of their size are one. */
  private static final double SAME_SLOPE = 1e-9;

  private final double min;
  private final double max;
  private final double point;
  private final double[] breaks = new double[SEGMENTS + 1];
  private final double[] slopes = new double[SEGMENTS];

  /** Samples no further than {@code reach} from the point. The end segments run to the bounds. */
  CostSegments(double min, double max, double point, double reach) {
    this.min = min;
    this.max = max;
    this.point = point;
    double low = Math.max(min, point - reach);
    double high = Math.min(max, point + reach);
    double share = (point - low) / (high - low);
    int below = LEAST_PER_SIDE + (int) Math.round((SEGMENTS - 2 * LEAST_PER_SIDE) * share);
    double centre = point;
    if (share < AT_END) {
      below = 0;
      centre = low;
    } else if (share > 1 - AT_END) {
      below = SEGMENTS;
      centre = high;
    }
    for (int k = 0; k <= SEGMENTS; k++) {
      double part = k == below ? 0 : (k - below) / (double) (k < below ? below : SEGMENTS - below);
      breaks[k] = centre + part * part * ((k < below ? low : high) - centre);
    }
  }

  /** Where a sample of the slope is to be taken. */
  double placeOf(int sample) {
    int k = sample / GAUSS.length;
    return breaks[k] + GAUSS[sample % GAUSS.length] * (breaks[k + 1] - breaks[k]);
  }

  void record(int sample, double slope) {
    slopes[sample / GAUSS.length] += slope / GAUSS.length;
  }

  /**
   * Adds the sampled cost to a variable: as a linear cost if it is one, or else as segments.
   * Returns whether it is one.
   */
  boolean addTo(Program target, int variable) {
    double spread =
        Arrays.stream(slopes).max().orElseThrow() - Arrays.stream(slopes).min().orElseThrow();
    makeConvex();
    double tolerance = SAME_SLOPE * (Math.abs(slopes[0]) + Math.abs(target.cost(variable)));
    if (slopes[SEGMENTS - 1] - slopes[0] <= tolerance) {
      target.setCost(variable, target.cost(variable) + slopes[0]);
      return spread <= tolerance;
    }
    // variable − Σ segments = point, so that every segment is 0 at the point.
    int link = target.row(point, point);
    target.coefficient(link, variable, 1);
    target.weigh(target.weight(variable), link);
    int first = 0;
    for (int end = 1; end <= SEGMENTS; end++) {
      if (end == SEGMENTS || slopes[end] - slopes[first] > tolerance) {
        double from = first == 0 ? min : breaks[first];
        double to = end == SEGMENTS ? max : breaks[end];
        double start = Math.max(from, Math.min(to, point));
        int segment = target.variable(from - start, to - start, target.scale(variable));
        target.setCost(segment, slopes[first]);
        target.weigh(target.weight(variable), segment);
        target.coefficient(link, segment, -1);
        first = end;
      }
    }
    return false;
  }

  /** Where the slope falls after all, holds it level, working outwards from the point. */
  private void makeConvex() {
    int nearest = 0;
    while (nearest < SEGMENTS - 1 && breaks[nearest + 1] <= point) {
      nearest++;
    }
    for (int k = nearest + 1; k < SEGMENTS; k++) {
      slopes[k] = Math.max(slopes[k], slopes[k - 1]);
    }
    for (int k = nearest - 1; k >= 0; k--) {
      slopes[k] = Math.min(slopes[k], slopes[k + 1]);
    }
  }
}
