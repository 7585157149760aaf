package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.EMPTY;
import static dev.rampline.app.study.output.Cell.figure;
import static dev.rampline.app.study.output.Cell.rough;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.Sample.Trial;
import dev.rampline.app.study.output.Cell;
import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Report;
import dev.rampline.app.study.output.ResultTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Reports comparisons: the published figures beside ours, every trial, and convergence plots. */
final class Results {
  private Results() {}

  static void report(Report report, String name, String title, List<Comparison> comparisons) {
    report.table(name, summary(title, comparisons));
    notes(report, comparisons.stream().map(Comparison::claim).toList());
    ResultTable trials = trialsTable();
    for (Comparison comparison : comparisons) {
      addTrials(trials, comparison.title(), comparison.samples());
      report.chart(name + " " + comparison.title(), convergence(comparison));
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
    return new ResultTable("Trials", "problem", "algorithm", "seed", "objective", "CPU s");
  }

  static void addTrials(ResultTable table, String problem, List<Sample> samples) {
    for (Sample sample : samples) {
      for (Trial trial : sample.trials()) {
        table.add(
            text(problem),
            text(sample.algorithm()),
            text(Long.toString(trial.seed())),
            figure(trial.objective()),
            rough(trial.seconds()));
      }
    }
  }

  private static ResultTable summary(String title, List<Comparison> comparisons) {
    ResultTable table =
        new ResultTable(
            title,
            "paper",
            "case",
            "objective",
            "algorithm",
            "published",
            "verdict",
            "published s",
            "feasible",
            "best",
            "mean",
            "worst",
            "deviation",
            "CPU s",
            "default solver",
            "bound",
            "default s");
    for (Comparison comparison : comparisons) {
      comparison.samples().forEach(sample -> addRow(table, comparison, sample));
    }
    return table;
  }

  private static void addRow(ResultTable table, Comparison comparison, Sample sample) {
    Claim claim = comparison.claim();
    DescriptiveStatistics objectives = sample.objectives();
    boolean leads = sample.equals(comparison.lead());
    double reference = comparison.referenceObjective();
    Cell solved = Double.isNaN(reference) ? text("infeasible") : figure(reference);
    table.add(
        text(claim.label()),
        text(comparison.system().name()),
        text(comparison.objective()),
        text(sample.algorithm()),
        figure(claim.figures().get(sample.algorithm())),
        leads ? text(claim.verdict().words) : EMPTY,
        leads ? rough(claim.seconds()) : EMPTY,
        text(sample.feasibleTrials() + " of " + sample.trials().size()),
        figure(objectives.getMin()),
        figure(objectives.getMean()),
        figure(objectives.getMax()),
        rough(objectives.getStandardDeviation()),
        rough(sample.meanSeconds()),
        leads ? solved : EMPTY,
        leads ? figure(comparison.reference().lowerBound()) : EMPTY,
        leads ? rough(comparison.reference().solveMillis() / 1000) : EMPTY);
  }

  private static Chart convergence(Comparison comparison) {
    Chart chart =
        Chart.linear(comparison.title(), "iteration", "best so far, median of the trials");
    int iterations = 0;
    for (Sample sample : comparison.samples()) {
      List<Double> curve = sample.medianConvergence();
      chart.addCurve(sample.algorithm(), curve);
      iterations = Math.max(iterations, curve.size() - 1);
    }
    chart.addLevel("default solver", comparison.referenceObjective(), iterations);
    Double published = comparison.published();
    if (published != null && comparison.claim().verdict() == Claim.Verdict.HOLDS) {
      chart.addLevel("published", published, iterations);
    }
    return chart;
  }
}
