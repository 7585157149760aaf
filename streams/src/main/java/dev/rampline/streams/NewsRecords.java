package dev.rampline.streams;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.Quantity;
import dev.rampline.rolling.UnitReport;
import dev.rampline.rolling.Validity;
import dev.rampline.rolling.internal.RoundClock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.UnitStatus;
import dev.rampline.streams.store.Envelope;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the records of the forecast and status topics into news. */
final class NewsRecords {
  private NewsRecords() {}

  static Envelope.Told told(Quantity quantity, Forecast forecast, Instant recordTime) {
    Instant issuedAt = forecast.getIssuedAt();
    return new Envelope.Told(
        new ForecastIssue(
            new Feed(quantity, forecast.getSource()),
            forecast.getStart(),
            forecast.getStepMinutes(),
            forecast.getValues(),
            requireNonNullElse(forecast.getSd(), List.of()),
            requireNonNullElse(issuedAt, recordTime)),
        issuedAt != null);
  }

  static Envelope.Told told(UnitStatus status) {
    return new Envelope.Told(
        new UnitReport(
            status.getUnit(),
            status.getTime(),
            status.getAvailable(),
            status.getMaxMw(),
            UnitState.of(piece -> reading(status, piece)),
            new Validity(status.getFrom(), status.getUntil(), status.getMustRun())),
        true);
  }

  /** The news, with the time that a clock takes it to have if it gave none. */
  static News dated(Envelope.Told told, RoundClock clock, Instant recordTime) {
    return !told.dated() && told.news() instanceof ForecastIssue issue
        ? issue.withTime(clock.impliedIssueTime(issue, recordTime))
        : told.news();
  }

  private static @Nullable Object reading(UnitStatus status, Carried<?> piece) {
    Carried.Meter meter = piece.meter();
    return meter == null ? null : status.get(meter.field());
  }
}
