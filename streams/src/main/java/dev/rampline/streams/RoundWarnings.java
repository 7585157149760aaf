package dev.rampline.streams;

import dev.rampline.rolling.internal.Coverage;
import dev.rampline.rolling.internal.Outcome;
import dev.rampline.rolling.internal.Timing;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** What an operator should know about when a round was planned, and on which forecasts. */
final class RoundWarnings {
  private RoundWarnings() {}

  /**
   * The warnings that go before the solver's own.
   *
   * @param dispatchedUntil the end of the latest interval that has had a schedule
   */
  static List<String> of(Outcome.Planned planned, Instant dispatchedUntil) {
    List<String> warnings = new ArrayList<>();
    Timing timing = planned.timing();
    if (planned.missed()) {
      return List.of("this round was missed, and repeats the last plan: " + downtime(timing));
    }
    // A first schedule this late is our doing, and its feeds may have been cut off too.
    boolean late = planned.revision() == 1 && !timing.late().isZero();
    if (late) {
      warnings.add("this round is late: " + downtime(timing));
    }
    if (dispatchedUntil.isBefore(planned.start())) {
      warnings.add(
          "the intervals from "
              + dispatchedUntil
              + " to "
              + planned.start()
              + " had no schedule of their own");
    }
    for (Coverage.Freshness feed : planned.coverage().feeds()) {
      if (feed.assumed()) {
        warnings.add(
            "no forecast of "
                + feed.feed()
                + " covers the binding interval, so its value is assumed");
      }
      if (feed.stale() && !late) {
        warnings.add(
            "feed "
                + feed.feed()
                + " is stale: "
                + (feed.issuedAt() == null
                    ? "it has never reported"
                    : "its last forecast was issued at " + feed.issuedAt()));
      }
    }
    return warnings;
  }

  private static String downtime(Timing timing) {
    return "the dispatcher was down or held up from its gate, "
        + timing.gate()
        + ", until "
        + timing.gate().plus(timing.late()).truncatedTo(ChronoUnit.SECONDS);
  }
}
