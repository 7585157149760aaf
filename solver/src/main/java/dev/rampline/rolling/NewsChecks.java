package dev.rampline.rolling;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks on the fields of news. Each fault names the field, and the index where there is one. */
final class NewsChecks {
  /** Past any real quantity, and small enough that no cost overflows. */
  private static final double LARGEST = 1e12;

  private static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");
  private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

  private static final Instant SECONDS_FROM = Instant.parse("1970-01-08T00:00:00Z");
  private static final Instant SECONDS_UNTIL = Instant.parse("1970-02-01T00:00:00Z");

  private NewsChecks() {}

  static void time(String field, Instant time) {
    if (time.isBefore(EARLIEST) || time.isAfter(LATEST) || isInSeconds(time)) {
      throw new BadInputException(
          field + " (" + time + ") is not a likely time; it counts milliseconds since 1970");
    }
  }

  /** Seconds sent as milliseconds fall in January 1970, and would hold an event clock there. */
  private static boolean isInSeconds(Instant time) {
    return time.isAfter(SECONDS_FROM) && time.isBefore(SECONDS_UNTIL);
  }

  static void number(String field, double value, double least, double most) {
    if (!Double.isFinite(value)) {
      throw new BadInputException(field + " is " + value + ", not a finite number");
    }
    if (value < least || value > most) {
      String limit = value < least ? "below " + Words.number(least) : "above " + Words.number(most);
      throw new BadInputException(field + " (" + Words.number(value) + ") is " + limit);
    }
  }

  static void optional(String field, @Nullable Double value, double least) {
    if (value != null) {
      number(field, value, Math.max(least, -LARGEST), LARGEST);
    }
  }

  static void numbers(String field, List<Double> values, double least) {
    for (int i = 0; i < values.size(); i++) {
      double value = values.get(i);
      if (!(value >= least && Math.abs(value) <= LARGEST)) {
        optional(field + "[" + i + "]", value, least);
      }
    }
  }
}
