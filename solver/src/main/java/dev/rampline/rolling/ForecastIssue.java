package dev.rampline.rolling;

import dev.rampline.model.BadInputException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * One issue of a forecast.
 *
 * @param values the mean over each step from {@code start} on
 * @param sd the standard deviation of each value, or empty
 * @param time when it was issued; where issues overlap, the newest counts
 */
public record ForecastIssue(
    Feed feed, Instant start, int stepMinutes, List<Double> values, List<Double> sd, Instant time)
    implements News {
  /** Over a year of five-minute steps. */
  public static final int MAX_VALUES = 110_000;

  private static final int MAX_STEP_MINUTES = 31 * 24 * 60;

  public ForecastIssue {
    values = List.copyOf(values);
    sd = List.copyOf(sd);
    NewsChecks.time("start", start);
    NewsChecks.time("issuedAt", time);
    NewsChecks.number("stepMinutes", stepMinutes, 1, MAX_STEP_MINUTES);
    if (values.isEmpty() || values.size() > MAX_VALUES) {
      throw new BadInputException(
          "values has " + values.size() + " entries; it needs from 1 to " + MAX_VALUES);
    }
    if (!sd.isEmpty() && sd.size() != values.size()) {
      throw new BadInputException(
          "sd has " + sd.size() + " entries, but values has " + values.size());
    }
    NewsChecks.numbers("values", values, feed.quantity().input().least());
    NewsChecks.numbers("sd", sd, 0);
  }

  /** When its last value ceases to hold. Not API. */
  public Instant end() {
    return start.plus(Duration.ofMinutes(stepMinutes).multipliedBy(values.size()));
  }

  /** Not API. */
  public ForecastIssue withTime(Instant issuedAt) {
    return new ForecastIssue(feed, start, stepMinutes, values, sd, issuedAt);
  }
}
