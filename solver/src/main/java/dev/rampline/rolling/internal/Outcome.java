package dev.rampline.rolling.internal;

import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Plan;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of solving one round. */
public sealed interface Outcome {
  /** The system's state afterwards. */
  SystemState state();

  /** A schedule to publish. */
  record Planned(SystemState state, Instant start, int revision, Plan plan, List<Freshness> feeds)
      implements Outcome {}

  /** No schedule: the system goes on by its last plan. */
  record Failed(SystemState state, Instant start, Throwable cause) implements Outcome {}

  /**
   * How fresh a feed was.
   *
   * @param issuedAt null if it has never reported
   * @param stale whether it is awaited and had not reported for the round
   */
  record Freshness(Feed feed, @Nullable Instant issuedAt, boolean stale) {}
}
