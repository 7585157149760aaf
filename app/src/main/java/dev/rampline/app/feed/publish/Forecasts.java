package dev.rampline.app.feed.publish;

import dev.rampline.app.feed.TimeSeries;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.Quantity;
import dev.rampline.schemas.Forecast;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** A feed on a system's intervals, cut into forecast records. */
final class Forecasts {

  private final String system;
  private final TimeSeries feed;
  private final Duration interval;
  private final NavigableMap<Instant, Double> values;

  Forecasts(String system, TimeSeries feed, Instant origin, Duration interval) {
    this.system = system;
    this.feed = feed;
    this.interval = interval;
    values = feed.averaged(origin, interval);
  }

  Quantity quantity() {
    return feed.quantity();
  }

  NavigableMap<Instant, Double> values() {
    return values;
  }

  /** The values from one time up to another: one record, or one for each run between gaps. */
  List<Forecast> between(Instant from, Instant to, @Nullable Instant issuedAt) {
    List<Forecast> records = new ArrayList<>();
    List<Double> run = new ArrayList<>();
    Instant expected = null;
    for (Map.Entry<Instant, Double> point : values.subMap(from, to).entrySet()) {
      if (!point.getKey().equals(expected) || run.size() == ForecastIssue.MAX_VALUES) {
        run = new ArrayList<>();
        records.add(
            new Forecast(
                system,
                feed.source(),
                point.getKey(),
                (int) interval.toMinutes(),
                run,
                null,
                issuedAt));
      }
      run.add(point.getValue());
      expected = point.getKey().plus(interval);
    }
    return records;
  }
}
