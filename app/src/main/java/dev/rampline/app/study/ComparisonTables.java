package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.EMPTY;
import static dev.rampline.app.study.output.Cell.figure;
import static dev.rampline.app.study.output.Cell.rough;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.output.Cell;
import dev.rampline.app.study.output.ResultTable;
import java.util.List;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** The published figures beside ours: two tables for the terminal, and all of it for a file. */
final class ComparisonTables {
  private ComparisonTables() {}

  static ResultTable byAlgorithm(String title, List<Comparison> comparisons) {
    ResultTable table =
        new ResultTable(
            title + ": the published runs and ours",
            "problem",
            "algorithm",
            "their best",
            "our best",
            "their mean",
            "our mean",
            "our worst",
            "std dev",
            "evaluations",
            "CPU s");
    for (Comparison comparison : comparisons) {
      for (Sample sample : comparison.samples()) {
        DescriptiveStatistics objectives = sample.objectives();
        table.add(
            text(comparison.title()),
            text(sample.algorithm()),
            figure(comparison.claim().figures().get(sample.algorithm())),
            feasible(objectives.getMin()),
            figure(comparison.claim().mean(sample.algorithm())),
            figure(objectives.getMean()),
            figure(objectives.getMax()),
            rough(objectives.getStandardDeviation()),
            Cell.whole(sample.meanEvaluations()),
            rough(sample.meanSeconds()));
      }
    }
    return table;
  }

  static ResultTable byProblem(String title, List<Comparison> comparisons) {
    ResultTable table =
        new ResultTable(
            title + ": the published best and the default solver",
            "paper",
            "algorithm",
            "their best",
            "verdict",
            "their s",
            "default solver",
            "bound",
            "default s");
    for (Comparison comparison : comparisons) {
      table.add(
          text(comparison.shortTitleAmong(comparisons)),
          text(comparison.lead().algorithm()),
          figure(comparison.published()),
          text(comparison.claim().verdict().words),
          rough(comparison.claim().seconds()),
          feasible(comparison.referenceObjective()),
          figure(comparison.reference().lowerBound()),
          rough(comparison.referenceSeconds()));
    }
    return table;
  }

  /** Scripts read these columns, so a new one goes last. "published" is the paper's best. */
  static ResultTable complete(String title, List<Comparison> comparisons) {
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
            "default s",
            "published mean",
            "evaluations");
    for (Comparison comparison : comparisons) {
      comparison.samples().forEach(sample -> addCompleteRow(table, comparison, sample));
    }
    return table;
  }

  private static void addCompleteRow(ResultTable table, Comparison comparison, Sample sample) {
    Claim claim = comparison.claim();
    DescriptiveStatistics objectives = sample.objectives();
    boolean leads = sample.equals(comparison.lead());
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
        leads ? feasible(comparison.referenceObjective()) : EMPTY,
        leads ? figure(comparison.reference().lowerBound()) : EMPTY,
        leads ? rough(comparison.referenceSeconds()) : EMPTY,
        figure(claim.mean(sample.algorithm())),
        Cell.whole(sample.meanEvaluations()));
  }

  private static Cell feasible(double objective) {
    return Double.isNaN(objective) ? text("infeasible") : figure(objective);
  }
}
