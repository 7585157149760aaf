package dev.rampline.rolling.internal;

import dev.rampline.rolling.Timeline;
import java.time.Duration;
import java.time.Instant;

/** Each interval's gate: the last moment at which news counts for it. */
public record Gates(Timeline timeline, Duration lead) {
  public Instant gate(Instant start) {
    return start.minus(lead);
  }

  /** The start of the first interval whose gate is at or after a time. */
  Instant round(Instant time) {
    return timeline.ceiling(time.plus(lead));
  }

  Instant end(Instant start) {
    return timeline.plus(start, 1);
  }

  /** A reading that just missed its gate still beats the plan; one from before this does not. */
  Instant oldestReading(Instant round) {
    return gate(timeline.plus(round, -2)).plusMillis(1);
  }
}
