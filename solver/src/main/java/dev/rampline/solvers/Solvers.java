package dev.rampline.solvers;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.heuristics.Heuristic;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Solver;
import dev.rampline.model.internal.Words;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The solvers that a command or a system's definition can choose by name. */
public final class Solvers {
  public static final String DEFAULT = "default";

  private Solvers() {}

  public static List<String> names() {
    return Stream.concat(Stream.of(DEFAULT), Heuristic.names().stream()).toList();
  }

  /**
   * The solver of that name.
   *
   * @throws BadInputException listing the known names, if there is none
   */
  public static Solver named(String name) {
    return named(name, null, null);
  }

  /** The same, with a population algorithm's size and iterations; null means its paper's. */
  public static Solver named(
      String name, @Nullable Integer population, @Nullable Integer iterations) {
    if (!name.equals(DEFAULT)) {
      return Heuristic.named(name)
          .orElseThrow(() -> unknown(name))
          .withBudget(population, iterations);
    }
    if (population != null || iterations != null) {
      throw new BadInputException(
          "population and iterations need one of the algorithms "
              + String.join(", ", Heuristic.names()));
    }
    return new Dispatcher();
  }

  private static BadInputException unknown(String name) {
    return new BadInputException(
        "unknown algorithm "
            + Words.quoted(name)
            + "; the known ones are "
            + String.join(", ", names()));
  }
}
