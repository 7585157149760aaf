package dev.rampline.rolling.internal;

import dev.rampline.rolling.Plan;
import java.time.Instant;

/** What came of solving one round. */
public sealed interface Outcome {
  /** The system's state afterwards. */
  SystemState state();

  /**
   * A schedule to publish.
   *
   * @param missed whether its interval is over, so that it only records what the last plan had
   */
  record Planned(
      SystemState state, Timing timing, int revision, boolean missed, Plan plan, Coverage coverage)
      implements Outcome {
    public Instant start() {
      return timing.start();
    }
  }

  /** No schedule: the system goes on by its last plan. */
  record Failed(SystemState state, Instant start, Throwable cause) implements Outcome {}
}
