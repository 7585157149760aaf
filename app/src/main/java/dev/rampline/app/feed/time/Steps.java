package dev.rampline.app.feed.time;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How long each row's value holds, in a file whose step may change part-way. */
public final class Steps {
  /** Forecasts thin out to 6-hour steps; anything wider is a gap. */
  private static final int WIDEST_CHANGED_STEP = 6 * TimeOfDay.HOUR;

  /** This many equal distances in a row are a new step, and not gaps. */
  private static final int RUN = 3;

  private Steps() {}

  /** For ascending start times, in seconds. */
  public static int[] afterStarts(long[] starts, int usual) {
    int[] lengths = new int[starts.length];
    // Loose enough for a logger's jitter, and for a daily file's 25-hour day.
    int longestUsual = usual + usual / 20;
    int[] usuals =
        IntStream.range(0, starts.length - 1)
            .filter(k -> starts[k + 1] - starts[k] == usual)
            .toArray();
    int step = usual;
    int i = 0;
    while (i < starts.length - 1) {
      long distance = starts[i + 1] - starts[i];
      int end = i + 1;
      while (end < starts.length - 1 && starts[end + 1] - starts[end] == distance) {
        end++;
      }
      // With the usual step on both sides of them, wider distances are gaps however regular.
      boolean enclosed = usuals.length > 0 && usuals[0] < i && i < usuals[usuals.length - 1];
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
    lengths[starts.length - 1] = step;
    return lengths;
  }

  /** For ascending end times: the same, with time reversed. */
  public static int[] beforeEnds(long[] ends, int usual) {
    int last = ends.length - 1;
    int[] reversed =
        afterStarts(
            IntStream.rangeClosed(0, last).mapToLong(i -> -ends[last - i]).toArray(), usual);
    return IntStream.rangeClosed(0, last).map(i -> reversed[last - i]).toArray();
  }
}
