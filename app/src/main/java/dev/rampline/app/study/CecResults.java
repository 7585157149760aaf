package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.rough;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.output.Cell;
import dev.rampline.app.study.output.Report;
import dev.rampline.app.study.output.ResultTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/** Reports the CEC 2017 study: the errors, every trial, the plots and the tests. */
final class CecResults {
  private CecResults() {}

  static void report(Report report, Paper paper, List<CecOutcome> outcomes) {
    report.table("errors", errors(paper, outcomes));
    report.text("- The paper prints no errors for 50 dimensions.");
    ResultTable trials = Results.trialsTable();
    Map<String, List<Sample>> samplesByProblem = new LinkedHashMap<>();
    for (CecOutcome outcome : outcomes) {
      Results.addTrials(trials, outcome.title(), outcome.samples());
      report.chart(
          outcome.title(),
          FunctionChart.of(outcome.title(), outcome.function(), outcome.samples()));
      samplesByProblem.put(outcome.title(), outcome.samples());
    }
    report.file("errors trials", trials);
    Significance.report(report, samplesByProblem);
    CecRanking.report(
        report, paper.group("means"), outcomes.stream().filter(CecOutcome::isPublished).toList());
  }

  private static ResultTable errors(Paper paper, List<CecOutcome> outcomes) {
    ResultTable table =
        new ResultTable(
            "Errors above each function's least value: the published runs and ours",
            "function",
            "algorithm",
            "their mean",
            "our mean",
            "their std dev",
            "our std dev",
            "our best",
            "our worst",
            "evaluations",
            "CPU s");
    for (CecOutcome outcome : outcomes) {
      for (Sample sample : outcome.samples()) {
        DescriptiveStatistics errors = sample.objectives();
        table.add(
            text(outcome.title()),
            text(sample.algorithm()),
            error(outcome.published(paper.group("means")).get(sample.algorithm())),
            error(errors.getMean()),
            error(outcome.published(paper.group("deviations")).get(sample.algorithm())),
            error(errors.getStandardDeviation()),
            error(errors.getMin()),
            error(errors.getMax()),
            Cell.whole(sample.meanEvaluations()),
            rough(sample.meanSeconds()));
      }
    }
    return table;
  }

  /** With an exponent, since errors span twenty powers of ten. */
  private static Cell error(@Nullable Double value) {
    return value == null
        ? Cell.EMPTY
        : new Cell(String.format(Locale.ROOT, "%.3e", value), value.toString(), true);
  }
}
