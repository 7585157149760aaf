package dev.rampline.streams.store;

import dev.rampline.rolling.Curve;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.internal.SystemState;
import dev.rampline.streams.store.avro.StoredCurve;
import dev.rampline.streams.store.avro.StoredPiece;
import dev.rampline.streams.store.avro.StoredProgress;
import dev.rampline.streams.store.avro.StoredSpan;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** What is known of each feed, as its stored records and back. */
final class FeedsMapping {
  private FeedsMapping() {}

  static StoredProgress toAvro(Map<Feed, SystemState.Progress> progress) {
    Map<String, StoredSpan> byFeed = new HashMap<>();
    progress.forEach(
        (feed, rounds) ->
            byFeed.put(
                feed.toString(),
                StoredSpan.newBuilder()
                    .setFirst(rounds.first().toEpochMilli())
                    .setLatest(rounds.latest().toEpochMilli())
                    .build()));
    return new StoredProgress(byFeed);
  }

  static Map<Feed, SystemState.Progress> fromAvro(StoredProgress stored) {
    Map<Feed, SystemState.Progress> progress = new HashMap<>();
    stored
        .getByFeed()
        .forEach(
            (feed, span) ->
                progress.put(
                    Feed.parse(feed),
                    new SystemState.Progress(
                        Instant.ofEpochMilli(span.getFirst()),
                        Instant.ofEpochMilli(span.getLatest()))));
    return progress;
  }

  static StoredCurve toAvro(Curve curve) {
    return StoredCurve.newBuilder()
        .setPieces(curve.pieces().stream().map(FeedsMapping::stored).toList())
        .setIssuedAt(curve.issuedAt().toEpochMilli())
        .build();
  }

  static Curve fromAvro(StoredCurve stored) {
    return new Curve(
        stored.getPieces().stream().map(FeedsMapping::piece).toList(),
        Instant.ofEpochMilli(stored.getIssuedAt()));
  }

  private static StoredPiece stored(Curve.Piece piece) {
    StoredPiece stored = new StoredPiece();
    stored.setFrom(piece.from());
    stored.setTo(piece.to());
    stored.setValue(piece.value());
    stored.setSd(piece.sd());
    stored.setIssuedAt(piece.issuedAt());
    return stored;
  }

  private static Curve.Piece piece(StoredPiece stored) {
    return new Curve.Piece(
        stored.getFrom(), stored.getTo(), stored.getValue(), stored.getSd(), stored.getIssuedAt());
  }
}
