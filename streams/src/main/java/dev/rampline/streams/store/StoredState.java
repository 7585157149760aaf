package dev.rampline.streams.store;

import static java.util.Objects.requireNonNull;

import dev.rampline.rolling.Curve;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.internal.Course;
import dev.rampline.rolling.internal.SystemState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One system's state in its section. Each part is written only when it has changed. */
public final class StoredState {
  private static final String ROUNDS = "rounds";
  private static final String PROGRESS = "progress";
  private static final String COURSE = "course";
  private static final String SUMMARY = "summary";

  private final StoreSection section;
  private final StoreSection curves;
  private SystemState stored;

  public StoredState(StoreSection section) {
    this.section = section;
    curves = section.under("curves");
    Map<Feed, Curve> outlook = new LinkedHashMap<>();
    for (String feed : curves.names()) {
      outlook.put(Feed.parse(feed), StoredFormat.CURVE.read(requireNonNull(curves.get(feed))));
    }
    stored =
        new SystemState(
            read(ROUNDS, StoredFormat.ROUNDS, List.of()),
            read(PROGRESS, StoredFormat.PROGRESS, Map.of()),
            new Outlook(outlook),
            read(COURSE, StoredFormat.COURSE, Course.NONE));
  }

  public SystemState get() {
    return stored;
  }

  /** Unchanged parts are the same objects, so comparing them costs nothing. */
  public void put(SystemState state) {
    if (!Objects.equals(state.rounds(), stored.rounds())) {
      section.put(ROUNDS, StoredFormat.ROUNDS.write(state.rounds()));
    }
    if (!Objects.equals(state.progress(), stored.progress())) {
      section.put(PROGRESS, StoredFormat.PROGRESS.write(state.progress()));
    }
    if (!Objects.equals(state.course(), stored.course())) {
      section.put(COURSE, StoredFormat.COURSE.write(state.course()));
    }
    Map<Feed, Curve> before = stored.outlook().curves();
    Map<Feed, Curve> after = state.outlook().curves();
    before.keySet().stream()
        .filter(feed -> !after.containsKey(feed))
        .forEach(feed -> curves.delete(feed.toString()));
    after.forEach(
        (feed, curve) -> {
          if (!Objects.equals(curve, before.get(feed))) {
            curves.put(feed.toString(), StoredFormat.CURVE.write(curve));
          }
        });
    stored = state;
  }

  /** Null if the system has had no schedule, or none since it was upgraded from 0.1.0. */
  public @Nullable ScheduleSummary summary() {
    byte[] bytes = section.get(SUMMARY);
    return bytes == null ? null : StoredFormat.SUMMARY.read(bytes);
  }

  public void putSummary(ScheduleSummary summary) {
    section.put(SUMMARY, StoredFormat.SUMMARY.write(summary));
  }

  private <T> T read(String name, StoredFormat<T> format, T otherwise) {
    byte[] bytes = section.get(name);
    return bytes == null ? otherwise : format.read(bytes);
  }
}
