package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.rough;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.output.Report;
import dev.rampline.app.study.output.ResultTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reports whether the first algorithm of each problem differs from its rivals by more than luck.
 */
final class Significance {
  private Significance() {}

  static void report(Report report, List<Comparison> comparisons) {
    Map<String, List<Sample>> samplesByProblem = new LinkedHashMap<>();
    comparisons.forEach(each -> samplesByProblem.put(each.title(), each.samples()));
    report(report, samplesByProblem);
  }

  static void report(Report report, Map<String, List<Sample>> samplesByProblem) {
    report.table("significance", pairwise(samplesByProblem));
    List<List<Sample>> problems = List.copyOf(samplesByProblem.values());
    List<Sample> algorithms = problems.get(0);
    if (algorithms.get(0).trials().size() < PairedTests.LEAST_PAIRS) {
      report.text(
          "- With fewer than %d trials, Wilcoxon's test cannot reach 5%% whatever the results."
              .formatted(PairedTests.LEAST_PAIRS));
    }
    report.table("friedman", ranks(problems));
    if (Friedman.leastPValue(problems.size(), algorithms.size()) >= PairedTests.LEVEL) {
      report.text("- With so few problems, Friedman's test cannot reach 5% whatever the results.");
    }
  }

  private static ResultTable pairwise(Map<String, List<Sample>> samplesByProblem) {
    ResultTable table =
        new ResultTable(
            "Welch's t test and Wilcoxon's signed-rank test",
            "problem",
            "algorithm",
            "rival",
            "t",
            "t test p",
            "Wilcoxon p",
            "better by both, at 5%");
    samplesByProblem.forEach(
        (problem, samples) -> {
          Sample lead = samples.get(0);
          for (Sample rival : samples.subList(1, samples.size())) {
            PairedTests tests = PairedTests.of(lead, rival);
            table.add(
                text(problem),
                text(lead.algorithm()),
                text(rival.algorithm()),
                rough(tests.t()),
                rough(tests.tP()),
                rough(tests.wilcoxonP()),
                text(better(tests, lead, rival)));
          }
        });
    return table;
  }

  private static String better(PairedTests tests, Sample lead, Sample rival) {
    if (tests.hasTooFewPairs()) {
      return "too few trials";
    }
    return tests.bothFindADifference() ? (tests.t() < 0 ? lead : rival).algorithm() : "neither";
  }

  private static ResultTable ranks(List<List<Sample>> problems) {
    Friedman friedman = Friedman.of(problems.stream().map(Significance::means).toList());
    ResultTable table =
        new ResultTable(
            "Friedman's test on the means of " + problems.size() + " problems",
            "algorithm",
            "mean rank",
            "p");
    List<Sample> algorithms = problems.get(0);
    for (int j = 0; j < algorithms.size(); j++) {
      table.add(
          text(algorithms.get(j).algorithm()),
          rough(friedman.meanRanks().get(j)),
          rough(j == 0 ? friedman.pValue() : Double.NaN));
    }
    return table;
  }

  private static double[] means(List<Sample> samples) {
    return samples.stream().mapToDouble(sample -> sample.objectives().getMean()).toArray();
  }
}
