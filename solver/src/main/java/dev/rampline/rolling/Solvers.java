package dev.rampline.rolling;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Solver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The solvers that a command or a system's definition can choose by name. */
public final class Solvers {
  public static final String DEFAULT = "default";

  private Solvers() {}

  public static List<String> names() {
    return List.of(DEFAULT);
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
    if (name.equals(DEFAULT)) {
      return new Dispatcher();
    }
    throw new BadInputException(
        "unknown algorithm '" + name + "'; the known ones are " + String.join(", ", names()));
  }
}
