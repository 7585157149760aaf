package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import dev.rampline.rolling.Curve;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.internal.SystemState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** One system's state on its shelf. Each part is written only when it has changed. */
final class StoredState {
  private static final String ROUNDS = "rounds";
  private static final String PROGRESS = "progress";

  private final Shelf shelf;
  private final Shelf curves;
  private SystemState stored;

  StoredState(Shelf shelf) {
    this.shelf = shelf;
    curves = shelf.under("curves");
    Map<Feed, Curve> outlook = new LinkedHashMap<>();
    for (String feed : curves.names()) {
      outlook.put(
          Feed.parse(feed),
          StoredReader.read(requireNonNull(curves.get(feed)), StateFormat::readCurve));
    }
    stored =
        new SystemState(
            read(ROUNDS, StateFormat::readRounds, List.of()),
            read(PROGRESS, StateFormat::readProgress, Map.of()),
            new Outlook(outlook));
  }

  SystemState get() {
    return stored;
  }

  /** Unchanged parts are the same objects, so comparing them costs nothing. */
  void put(SystemState state) {
    if (!Objects.equals(state.rounds(), stored.rounds())) {
      shelf.put(ROUNDS, StoredWriter.write(state.rounds(), StateFormat::writeRounds));
    }
    if (!Objects.equals(state.progress(), stored.progress())) {
      shelf.put(PROGRESS, StoredWriter.write(state.progress(), StateFormat::writeProgress));
    }
    Map<Feed, Curve> before = stored.outlook().curves();
    Map<Feed, Curve> after = state.outlook().curves();
    before.keySet().stream()
        .filter(feed -> !after.containsKey(feed))
        .forEach(feed -> curves.delete(feed.toString()));
    after.forEach(
        (feed, curve) -> {
          if (!Objects.equals(curve, before.get(feed))) {
            curves.put(feed.toString(), StoredWriter.write(curve, StateFormat::writeCurve));
          }
        });
    stored = state;
  }

  private <T> T read(String name, Function<StoredReader, T> format, T otherwise) {
    byte[] bytes = shelf.get(name);
    return bytes == null ? otherwise : StoredReader.read(bytes, format);
  }
}
