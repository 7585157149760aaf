package dev.rampline.model.internal;

import java.time.Duration;
import java.time.Instant;

/** The earlier and the later of two times. */
public final class Times {
  private Times() {}

  public static Instant earlier(Instant a, Instant b) {
    return a.isBefore(b) ? a : b;
  }

  public static Instant later(Instant a, Instant b) {
    return a.isAfter(b) ? a : b;
  }

  /** Negative if {@code to} is the earlier. */
  public static double hours(Instant from, Instant to) {
    return (double) Duration.between(from, to).toMillis() / Duration.ofHours(1).toMillis();
  }
}
