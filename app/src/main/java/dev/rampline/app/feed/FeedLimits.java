package dev.rampline.app.feed;

import dev.rampline.model.BadInputException;
import java.util.Locale;

/** How large a file may be. What is within these fits in the heap that Java was given. Not API. */
public final class FeedLimits {
  public static final int LINES = 20_000_000;
  public static final int COLUMNS = 20_000;
  public static final int ROW_CHARACTERS = 1_000_000;

  /** A row takes 36 bytes at the peak; the rest is room for the collector. */
  private static final int HEAP_BYTES_PER_ROW = 50;

  /** An interval to publish is an entry in a tree, and is held beside the rows. */
  private static final int HEAP_BYTES_PER_INTERVAL = 250;

  /** A workbook's texts are held whole, at up to three times their size in the file. */
  private static final int HEAP_BYTES_PER_TEXT_BYTE = 5;

  private static final int MILLION = 1_000_000;

  private FeedLimits() {}

  /** How many rows may be kept: 5 million in 256 MB. */
  public static int rows() {
    return (int) Math.min(LINES, share(HEAP_BYTES_PER_ROW));
  }

  public static long intervals() {
    return share(HEAP_BYTES_PER_INTERVAL);
  }

  public static long workbookTextBytes() {
    return share(HEAP_BYTES_PER_TEXT_BYTE);
  }

  /** The refusal of more than {@link #rows} or {@link #LINES}. */
  public static BadInputException tooManyRows(int limit) {
    return limit == LINES ? past(limit, "rows") : pastMemory(limit, "rows");
  }

  public static BadInputException past(long limit, String things) {
    return new BadInputException(moreThan(limit, things));
  }

  public static BadInputException pastMemory(long limit, String things) {
    return new BadInputException(
        moreThan(limit, things)
            + " with this much memory; split the file, or raise -Xmx in JAVA_OPTS");
  }

  private static String moreThan(long limit, String things) {
    return String.format(Locale.ROOT, "has more than %,d %s, which is the limit", limit, things);
  }

  /** In whole millions if there are any, so that every collector gives the same figure. */
  private static long share(int heapBytesEach) {
    long fitting = Runtime.getRuntime().maxMemory() / heapBytesEach;
    return fitting < MILLION ? fitting : fitting - fitting % MILLION;
  }
}
