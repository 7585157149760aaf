package dev.rampline.app.web;

import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The live page's list of systems.
 *
 * @param counts of all systems, whether or not they match
 * @param systems those that match, worst first
 */
record Overview(Map<Condition, Integer> counts, Excerpt<Row> systems, List<Refusal> refusals) {
  record Row(String id, Condition condition, @Nullable Float loadMw) {
    private static Row of(WatchedSystem state, Instant wallTime) {
      Integer running = state.running(wallTime);
      Float loadMw = running == null ? null : state.trace().slices().get(running).loadMw();
      return new Row(state.setup().id(), state.condition(wallTime), loadMw);
    }
  }

  /** Lists the systems whose id contains some text, in any case. */
  static Overview of(Board board, String match, Instant wallTime) {
    List<Row> rows = board.systems().stream().map(state -> Row.of(state, wallTime)).toList();
    Map<Condition, Integer> counts = new EnumMap<>(Condition.class);
    rows.forEach(row -> counts.merge(row.condition(), 1, Integer::sum));
    String wanted = match.toLowerCase(Locale.ROOT);
    List<Row> matching =
        rows.stream()
            .filter(row -> row.id().toLowerCase(Locale.ROOT).contains(wanted))
            .sorted(Comparator.comparing(Row::condition).thenComparing(Row::id))
            .toList();
    return new Overview(counts, Excerpt.of(matching), board.strayRefusals());
  }
}
