package dev.rampline.app.command;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Weights;
import dev.rampline.solvers.Compromise;
import dev.rampline.solvers.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what to minimise, and with which solver. */
public final class SolverOptions {
  @Option(
      names = "--weights",
      paramLabel = "W",
      description = "What to minimise, like cost=1,emission=4. Default: the case's objective.")
  private @Nullable String weights;

  @Option(
      names = "--compromise",
      description = "Aim for the best compromise of cost and emission, in place of weights.")
  private boolean compromise;

  @Mixin private AlgorithmOption algorithm = new AlgorithmOption();
  @Mixin private SearchOptions search = new SearchOptions();

  public Solver solver() {
    Solver named = Solvers.named(algorithm(), population(), iterations());
    return compromise ? new Compromise(named) : named;
  }

  public boolean compromise() {
    return compromise;
  }

  public @Nullable Integer population() {
    return search.population();
  }

  public @Nullable Integer iterations() {
    return search.iterations();
  }

  /** The case with the objective of {@code --weights}, if that was given. */
  public Case weighted(Case system) {
    if (compromise && weights != null) {
      throw new BadInputException("--compromise chooses its own weights, so leave out --weights");
    }
    try {
      return weights == null ? system : system.withObjective(Weights.parse(weights));
    } catch (BadInputException error) {
      throw error.within("--weights");
    }
  }

  public String algorithm() {
    return algorithm.name();
  }

  public long seed() {
    return search.seed();
  }

  public SolveOptions solveOptions() {
    return SolveOptions.DEFAULT.withSeed(seed());
  }
}
