package dev.rampline.streams;

import dev.rampline.rolling.Curve;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.Restriction;
import dev.rampline.rolling.internal.Readings;
import dev.rampline.rolling.internal.Round;
import dev.rampline.rolling.internal.SystemState.Progress;
import java.util.List;
import java.util.Map;

/** The stored layout of the parts of a system's state. */
final class StateFormat {
  private StateFormat() {}

  static void writeRounds(StoredWriter out, List<Round> rounds) {
    out.list(
        rounds,
        (to, round) -> {
          writePlant(to, round.opening());
          to.list(round.readings().reports(), NewsFormat::writeReport)
              .whole(round.revision())
              .flag(round.due())
              .optional(round.closing(), StateFormat::writePlant);
        });
  }

  static List<Round> readRounds(StoredReader in) {
    return in.list(
        from ->
            new Round(
                readPlant(from),
                new Readings(from.list(NewsFormat::readReport)),
                from.count(),
                from.flag(),
                from.optional(StateFormat::readPlant)));
  }

  static void writeProgress(StoredWriter out, Map<Feed, Progress> progress) {
    out.map(progress, (to, rounds) -> to.time(rounds.first()).time(rounds.latest()));
  }

  static Map<Feed, Progress> readProgress(StoredReader in) {
    return in.map(Feed::parse, from -> new Progress(from.time(), from.time()));
  }

  static void writeCurve(StoredWriter out, Curve curve) {
    out.list(
            curve.pieces(),
            (to, piece) ->
                to.whole(piece.from())
                    .whole(piece.to())
                    .number(piece.value())
                    .number(piece.sd())
                    .whole(piece.issuedAt()))
        .time(curve.issuedAt());
  }

  static Curve readCurve(StoredReader in) {
    return new Curve(
        in.list(
            from ->
                new Curve.Piece(
                    from.whole(), from.whole(), from.number(), from.number(), from.whole())),
        in.time());
  }

  private static void writePlant(StoredWriter out, PlantState plant) {
    out.time(plant.start())
        .time(plant.since())
        .numbers(plant.outputMw())
        .numbers(plant.volume())
        .map(plant.releases(), (to, released) -> to.list(released, StoredWriter::number))
        .numbers(plant.storedMwh())
        .map(
            plant.restrictions(),
            (to, limit) ->
                to.flag(limit.available())
                    .time(limit.availableAt())
                    .number(limit.maxMw())
                    .time(limit.maxMwAt()))
        .list(plant.plan(), IntervalFormat::write);
  }

  private static PlantState readPlant(StoredReader in) {
    return new PlantState(
        in.time(),
        in.time(),
        in.numbers(),
        in.numbers(),
        in.map(id -> id, from -> from.list(StoredReader::number)),
        in.numbers(),
        in.map(
            id -> id,
            from -> new Restriction(from.flag(), from.time(), from.number(), from.time())),
        in.list(IntervalFormat::read));
  }
}
