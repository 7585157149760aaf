package dev.rampline.dispatch.support;

import java.util.Arrays;

/** Look-ups in ascending arrays. */
public final class Sorted {
  private Sorted() {}

  /** The last index below {@code length} whose value is at most {@code key}, or 0 if none is. */
  public static int lastAtOrBelow(double[] values, int length, double key) {
    int low = 0;
    for (int rest = length; rest > 1; ) {
      int half = rest >>> 1;
      low = values[low + half] <= key ? low + half : low;
      rest -= half;
    }
    return low;
  }

  /** The values in ascending order, without those within {@code gap} of the one before. */
  public static double[] apart(double[] values, double gap) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value > sorted[count - 1] + gap) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
