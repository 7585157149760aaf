package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.figure;
import static dev.rampline.app.study.output.Cell.rough;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.Sample.Trial;
import dev.rampline.app.study.output.Cell;
import dev.rampline.app.study.output.Report;
import dev.rampline.app.study.output.ResultTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reports comparisons: the published figures beside ours, every trial, plots and schedules. */
final class Results {
  private Results() {}

  static void report(Report report, String name, String title, List<Comparison> comparisons) {
    report.file(name, ComparisonTables.complete(title, comparisons));
    report.print(ComparisonTables.byAlgorithm(title, comparisons));
    comparisons.forEach(comparison -> infeasibleTrials(report, comparison));
    report.print(ComparisonTables.byProblem(title, comparisons));
    notes(report, comparisons.stream().map(Comparison::claim).toList());
    ResultTable trials = trialsTable();
    for (Comparison comparison : comparisons) {
      addTrials(trials, comparison.title(), comparison.samples());
      String problem = name + " " + comparison.title();
      report.chart(problem, ConvergenceChart.of(comparison));
      ScheduleFolder.save(
          report,
          problem,
          comparison.system(),
          comparison.schedules(),
          comparison.lead().algorithm());
    }
    report.file(name + " trials", trials);
  }

  /** Prints each note once, after the labels of the claims that have it. */
  static void notes(Report report, List<Claim> claims) {
    Map<String, String> labelsByNote = new LinkedHashMap<>();
    for (Claim claim : claims) {
      labelsByNote.merge(
          claim.note(), claim.label(), (all, one) -> all.endsWith(one) ? all : all + "; " + one);
    }
    labelsByNote.remove("");
    labelsByNote.forEach((note, labels) -> report.text("- " + labels + ": " + note));
  }

  static ResultTable trialsTable() {
    return new ResultTable(
        "Trials", "problem", "algorithm", "seed", "objective", "CPU s", "evaluations");
  }

  static void addTrials(ResultTable table, String problem, List<Sample> samples) {
    for (Sample sample : samples) {
      for (Trial trial : sample.trials()) {
        table.add(
            text(problem),
            text(sample.algorithm()),
            text(Long.toString(trial.seed())),
            figure(trial.objective()),
            rough(trial.seconds()),
            Cell.whole(trial.totalEvaluations()));
      }
    }
  }

  private static void infeasibleTrials(Report report, Comparison comparison) {
    for (Sample sample : comparison.samples()) {
      int failed = sample.trials().size() - sample.feasibleTrials();
      if (failed > 0) {
        report.text(
            "- %s: the figures of %s leave out %d of %d trials, which found nothing feasible."
                .formatted(comparison.title(), sample.algorithm(), failed, sample.trials().size()));
      }
    }
  }
}
