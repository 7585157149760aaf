package dev.rampline.app.study;

import dev.rampline.app.study.TrialRunner.Experiment;
import dev.rampline.app.study.functions.Cec2017;
import dev.rampline.app.study.functions.TestFunction;
import dev.rampline.app.study.output.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** CODTBO on the CEC 2017 suite, as in section 5.1 of the 57-bus paper. Not API. */
public final class CecStudy {
  public static final String NAME = "cec2017";

  /** How much work the study does. */
  public enum Effort {
    /** A fiftieth of the paper's, with the fewest trials that can differ significantly. */
    QUICK(PairedTests.LEAST_PAIRS, 1_000),
    PAPER(30, 10_000);

    private final int trials;
    private final int evaluationsPerDimension;

    Effort(int trials, int evaluationsPerDimension) {
      this.trials = trials;
      this.evaluationsPerDimension = evaluationsPerDimension;
    }

    public int trials() {
      return trials;
    }
  }

  private static final List<Integer> DIMENSIONS = List.of(30, 50);

  /** Assumed: the paper gives this population for its dispatch cases, and none for the suite. */
  private static final int POPULATION = 50;

  private final List<TestFunction> functions;
  private final Effort effort;

  /** Reads all the data at once, so that a damaged file is found before any work is done. */
  public CecStudy(Path data, Effort effort) {
    functions = DIMENSIONS.stream().flatMap(size -> Cec2017.read(data, size).stream()).toList();
    this.effort = effort;
  }

  public void run(TrialRunner runner, Report report) {
    Paper paper = Paper.read(NAME);
    report.text(paper.source());
    report.text("Trials: " + runner.trials() + ", from seed " + runner.firstSeed() + ".");
    if (effort != Effort.PAPER || runner.population() != null || runner.iterations() != null) {
      report.text("The budget is not the paper's, which --paper-budget alone gives.");
    }
    List<List<Sample>> samples =
        runner.sample(
            NAME, functions.stream().map(function -> experiments(runner, function)).toList());
    CecResults.report(
        report,
        paper,
        IntStream.range(0, functions.size())
            .mapToObj(i -> new CecOutcome(functions.get(i), samples.get(i)))
            .toList());
  }

  private List<Experiment> experiments(TrialRunner runner, TestFunction function) {
    int population = Objects.requireNonNullElse(runner.population(), POPULATION);
    Integer iterations = runner.iterations();
    long evaluations =
        iterations == null
            ? (long) effort.evaluationsPerDimension * function.dimension()
            : CecEntrant.CODTBO.evaluations(population, iterations);
    return Stream.of(CecEntrant.CODTBO, CecEntrant.SHADE)
        .map(
            entrant ->
                new Experiment(
                    entrant.name(), seed -> entrant.trial(function, population, evaluations, seed)))
        .toList();
  }
}
