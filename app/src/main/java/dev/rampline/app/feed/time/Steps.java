package dev.rampline.app.feed.time;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** How long each row's value holds, in a file whose step may change part-way. */
public final class Steps {
  /** Forecasts thin out to 6-hour steps; anything wider is a gap. */
  private static final int WIDEST_CHANGED_STEP = 6 * TimeOfDay.HOUR;

  /** This many equal distances in a row are a new step, and not gaps. */
  private static final int RUN = 3;

  private Steps() {}

  /** For {@code count} ascending start times, in seconds. */
  public static int[] afterStarts(IntToLongFunction starts, int count, int usual) {
    IntToLongFunction distances = i -> starts.applyAsLong(i + 1) - starts.applyAsLong(i);
    int[] lengths = new int[count];
    // Loose enough for a logger's jitter, and for a daily file's 25-hour day.
    int longestUsual = usual + usual / 20;
    IntSummaryStatistics usuals =
        IntStream.range(0, count - 1)
            .filter(k -> distances.applyAsLong(k) == usual)
            .summaryStatistics();
    int step = usual;
    int i = 0;
    while (i < count - 1) {
      long distance = distances.applyAsLong(i);
      int end = i + 1;
      while (end < count - 1 && distances.applyAsLong(end) == distance) {
        end++;
      }
      // With the usual step on both sides of them, wider distances are gaps however regular.
      boolean enclosed = usuals.getMin() < i && i < usuals.getMax();
      if (end - i >= RUN && distance <= Math.max(usual, enclosed ? 0 : WIDEST_CHANGED_STEP)) {
        step = (int) distance;
      }
      Arrays.fill(
          lengths,
          i,
          end,
          (int) (distance <= Math.max(step, step < usual ? 0 : longestUsual) ? distance : step));
      i = end;
    }
    lengths[count - 1] = step;
    return lengths;
  }

  /** For ascending end times: the same, with time reversed. */
  public static int[] beforeEnds(IntToLongFunction ends, int count, int usual) {
    int last = count - 1;
    int[] lengths = afterStarts(i -> -ends.applyAsLong(last - i), count, usual);
    for (int i = 0; i < count / 2; i++) {
      int other = lengths[last - i];
      lengths[last - i] = lengths[i];
      lengths[i] = other;
    }
    return lengths;
  }
}
