package dev.rampline.app.command;

import dev.rampline.model.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that seed a solver and size a population algorithm. */
public final class SearchOptions {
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

  public long seed() {
    return seed;
  }

  public @Nullable Integer population() {
    return population;
  }

  public @Nullable Integer iterations() {
    return iterations;
  }
}
