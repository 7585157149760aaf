package dev.rampline.dispatch.support;

/** The minimum over each of a run of windows that only move forwards, in linear time. */
public final class SlidingMinimum {
  private final double[] suffix;

  public SlidingMinimum(int length) {
    suffix = new double[length];
  }

  /** Writes out[k] = min of values[from[k] … to[k]]. */
  public void apply(double[] values, int[] from, int[] to, double[] out) {
    int split = -1;
    int seen = -1;
    double right = Double.POSITIVE_INFINITY;
    for (int k = 0; k < from.length; k++) {
      if (from[k] > split) {
        split = to[k];
        seen = split;
        right = Double.POSITIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        for (int j = split; j >= from[k]; j--) {
          least = values[j] < least ? values[j] : least;
          suffix[j] = least;
        }
      }
      while (seen < to[k]) {
        seen++;
        right = values[seen] < right ? values[seen] : right;
      }
      out[k] = suffix[from[k]] < right ? suffix[from[k]] : right;
    }
  }
}
