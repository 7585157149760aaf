package dev.rampline.rolling.internal;

import dev.rampline.rolling.Timeline;
import java.time.Duration;
import java.time.Instant;

/** Each interval's gate: the last moment at which news counts for it. */
public record Gates(Timeline timeline, Duration lead) {
  Instant gate(Instant start) {
    return start.minus(lead);
  }

  /** The start of the first interval whose gate is at or after a time. */
  Instant round(Instant time) {
    return timeline.ceiling(time.plus(lead));
  }
}
