package dev.rampline.app.replay;

import dev.rampline.model.BadInputException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;

/** The intervals of a replay, and the zone whose days it follows. */
public record Span(Instant start, Duration step, int length, ZoneId zone) {
  /** The longest series that a case can hold. */
  private static final int MAX_LENGTH = 1_000_000;

  /** Intervals from {@code start} until they reach {@code end}. */
  static Span between(Instant start, Instant end, Duration step, ZoneId zone) {
    long length =
        (Duration.between(start, end).toSeconds() + step.toSeconds() - 1) / step.toSeconds();
    if (length > MAX_LENGTH) {
      throw new BadInputException(
          "the replay would have " + length + " intervals; the limit is " + MAX_LENGTH);
    }
    return new Span(start, step, (int) length, zone);
  }

  public Instant startOf(int t) {
    return start.plusSeconds(step.toSeconds() * t);
  }

  public Instant end() {
    return startOf(length);
  }
}
