package dev.rampline.streams.store;

import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.UnitReport;
import dev.rampline.rolling.Validity;
import dev.rampline.streams.store.avro.StoredForecast;
import dev.rampline.streams.store.avro.StoredReport;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Forecasts and unit reports as their stored records, and back. */
final class NewsMapping {
  private NewsMapping() {}

  static Object toAvro(News news) {
    if (!(news instanceof ForecastIssue issue)) {
      return stored((UnitReport) news);
    }
    return StoredForecast.newBuilder()
        .setFeed(issue.feed().toString())
        .setStart(issue.start().toEpochMilli())
        .setStepMinutes(issue.stepMinutes())
        .setValues(issue.values())
        .setSd(issue.sd())
        .setIssuedAt(issue.time().toEpochMilli())
        .build();
  }

  static News fromAvro(Object stored) {
    if (!(stored instanceof StoredForecast forecast)) {
      return report((StoredReport) stored);
    }
    return new ForecastIssue(
        Feed.parse(forecast.getFeed()),
        Instant.ofEpochMilli(forecast.getStart()),
        forecast.getStepMinutes(),
        forecast.getValues(),
        forecast.getSd(),
        Instant.ofEpochMilli(forecast.getIssuedAt()));
  }

  static StoredReport stored(UnitReport report) {
    Map<String, Object> readings = new HashMap<>();
    report
        .readings()
        .pieces()
        .forEach(piece -> readings.put(piece.name(), report.readings().get(piece)));
    return StoredReport.newBuilder()
        .setUnit(report.unit())
        .setReportedAt(report.time().toEpochMilli())
        .setAvailable(report.available())
        .setMaxMw(report.maxMw())
        .setReadings(readings)
        .setFrom(millis(report.from()))
        .setUntil(millis(report.until()))
        .setMustRun(report.mustRun())
        .build();
  }

  static UnitReport report(StoredReport stored) {
    return new UnitReport(
        stored.getUnit(),
        Instant.ofEpochMilli(stored.getReportedAt()),
        stored.getAvailable(),
        stored.getMaxMw(),
        UnitState.of(
            StoredNames.byDeclaration(stored.getReadings(), Carried.ALL, Carried::name)::get),
        new Validity(time(stored.getFrom()), time(stored.getUntil()), stored.getMustRun()));
  }

  static @Nullable Long millis(@Nullable Instant time) {
    return time == null ? null : time.toEpochMilli();
  }

  static @Nullable Instant time(@Nullable Long millis) {
    return millis == null ? null : Instant.ofEpochMilli(millis);
  }
}
