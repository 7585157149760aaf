package dev.rampline.app.study;

import dev.rampline.heuristics.Heuristic;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An algorithm in a comparison, at the budget that its study gives it. */
record Entrant(String name, Heuristic heuristic) {
  static Entrant named(String name) {
    return new Entrant(name, Heuristic.named(name).orElseThrow());
  }

  static List<Entrant> all(String... names) {
    return Arrays.stream(names).map(Entrant::named).toList();
  }

  Entrant withBudget(@Nullable Integer population, @Nullable Integer iterations) {
    return new Entrant(name, heuristic.withBudget(population, iterations));
  }
}
