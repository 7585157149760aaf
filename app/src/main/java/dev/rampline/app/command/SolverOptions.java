package dev.rampline.app.command;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Weights;
import dev.rampline.model.internal.Words;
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

  @Option(
      names = "--reserve",
      paramLabel = "PERCENT",
      description = "Hold this share of the case's load as spinning reserve, in place of its own.")
  private @Nullable Double reservePercent;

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

  /** The case with what {@code --weights} and {@code --reserve} change in it. */
  public Case weighted(Case system) {
    return withWeights(reservePercent == null ? system : withReserve(system, reservePercent));
  }

  private static Case withReserve(Case system, double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new BadInputException(
          "--reserve (" + Words.number(percent) + ") must be from 0 to 100");
    }
    Series series = system.series();
    if (series == null) {
      throw new BadInputException(
          "--reserve is a share of the load in the case's series, and "
              + system.name()
              + " has none");
    }
    return system.withSeries(
        series.withReserve(
            series.load().stream().mapToDouble(mw -> Math.max(0, mw) * percent / 100).toArray()));
  }

  private Case withWeights(Case system) {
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
