package dev.rampline.app;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Weights;
import dev.rampline.rolling.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to minimise, and with which solver. */
final class SolverOptions {
  @Option(
      names = "--weights",
      paramLabel = "W",
      description = "What to minimise, like cost=1,emission=4. Default: the case's objective.")
  private @Nullable String weights;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "The solver: default, or one of the papers' algorithms such as woa.")
  private String algorithm = "default";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Runs with the same seed repeat exactly. Default: ${DEFAULT-VALUE}.")
  private long seed = SolveOptions.DEFAULT.seed();

  @Option(
      names = "--population",
      paramLabel = "N",
      description = "The size of a population algorithm. Default: its paper's.")
  private @Nullable Integer population;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "How long a population algorithm runs. Default: its paper's.")
  private @Nullable Integer iterations;

  Solver solver() {
    return Solvers.named(algorithm, population, iterations);
  }

  @Nullable Integer population() {
    return population;
  }

  @Nullable Integer iterations() {
    return iterations;
  }

  /** The case with the objective of {@code --weights}, if that was given. */
  Case weighted(Case system) {
    try {
      return weights == null ? system : system.withObjective(Weights.parse(weights));
    } catch (BadInputException error) {
      throw error.within("--weights");
    }
  }

  String algorithm() {
    return algorithm;
  }

  long seed() {
    return seed;
  }

  SolveOptions solveOptions() {
    return SolveOptions.DEFAULT.withSeed(seed);
  }
}
