package dev.rampline.streams.store;

import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import dev.rampline.rolling.Curve;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.Restriction;
import dev.rampline.rolling.UnitReport;
import dev.rampline.rolling.internal.Readings;
import dev.rampline.rolling.internal.Round;
import dev.rampline.rolling.internal.SystemState;
import dev.rampline.schemas.SystemDefinition;
import java.util.List;
import java.util.Map;

/**
 * Reads what release 0.1.0 stored. Its values follow each other with no names, so the order of the
 * arguments here is the layout, and must never change.
 */
final class FirstFormat {
  private FirstFormat() {}

  static SystemDefinition definition(FirstFormatDecoder in) {
    return DefinitionMapping.fromFile(in.bytes());
  }

  static Envelope envelope(FirstFormatDecoder in) {
    Envelope.Origin origin = new Envelope.Origin(in.text(), in.count(), in.whole(), in.time());
    String kind = in.text();
    return new Envelope(
        origin,
        switch (kind) {
          case "told" -> new Envelope.Told(news(in), in.flag());
          case "defined" -> new Envelope.Defined(definition(in));
          case "refused" -> new Envelope.Refused(in.text(), in.optional(in::bytes));
          case "removed" -> new Envelope.Removed();
          default -> throw new IllegalStateException("unknown kind of stored record: " + kind);
        });
  }

  static News news(FirstFormatDecoder in) {
    return in.flag()
        ? new ForecastIssue(
            Feed.parse(in.text()),
            in.time(),
            in.count(),
            in.list(in::number),
            in.list(in::number),
            in.time())
        : report(in);
  }

  static List<Round> rounds(FirstFormatDecoder in) {
    return in.list(
        () ->
            new Round(
                plant(in),
                new Readings(in.list(() -> report(in))),
                in.count(),
                in.flag(),
                in.optional(() -> plant(in))));
  }

  static Map<Feed, SystemState.Progress> progress(FirstFormatDecoder in) {
    return in.map(Feed::parse, () -> new SystemState.Progress(in.time(), in.time()));
  }

  static Curve curve(FirstFormatDecoder in) {
    return new Curve(
        in.list(
            () -> new Curve.Piece(in.whole(), in.whole(), in.number(), in.number(), in.whole())),
        in.time());
  }

  private static UnitReport report(FirstFormatDecoder in) {
    return new UnitReport(
        in.text(),
        in.time(),
        in.optional(in::flag),
        in.optional(in::number),
        in.optional(in::number),
        in.optional(in::number),
        in.optional(in::number));
  }

  private static PlantState plant(FirstFormatDecoder in) {
    return new PlantState(
        in.time(),
        in.time(),
        in.numbers(),
        in.numbers(),
        in.map(id -> id, () -> in.list(in::number)),
        in.numbers(),
        in.map(id -> id, () -> new Restriction(in.flag(), in.time(), in.number(), in.time())),
        in.list(() -> interval(in)));
  }

  private static Interval interval(FirstFormatDecoder in) {
    return new Interval(
        in.number(),
        in.optional(in::number),
        in.numbers(),
        in.numbers(),
        in.numbers(),
        in.numbers(),
        in.map(id -> id, () -> in.list(in::flag)),
        in.numbers(),
        in.numbers(),
        in.numbers(),
        in.optional(() -> network(in)),
        in.number(),
        in.number(),
        in.number(),
        in.number());
  }

  private static NetworkState network(FirstFormatDecoder in) {
    return new NetworkState(
        byBus(in),
        byBus(in),
        in.numbers(),
        in.numbers(),
        in.numbers(),
        byBus(in),
        in.list(in::text));
  }

  private static Map<Integer, Double> byBus(FirstFormatDecoder in) {
    return in.map(Integer::valueOf, in::number);
  }
}
