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
  private static final double LEVEL = 0.05;

  private Significance() {}

  static void report(Report report, List<Comparison> comparisons) {
    Map<String, List<Sample>> samplesByProblem = new LinkedHashMap<>();
    comparisons.forEach(each -> samplesByProblem.put(each.title(), each.samples()));
    report(report, samplesByProblem);
  }

  static void report(Report report, Map<String, List<Sample>> samplesByProblem) {
    report.table("significance", pairwise(samplesByProblem));
    report.table("friedman", ranks(List.copyOf(samplesByProblem.values())));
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
            boolean differ = tests.tP() < LEVEL && tests.wilcoxonP() < LEVEL;
            table.add(
                text(problem),
                text(lead.algorithm()),
                text(rival.algorithm()),
                rough(tests.t()),
                rough(tests.tP()),
                rough(tests.wilcoxonP()),
                text(differ ? (tests.t() < 0 ? lead : rival).algorithm() : "neither"));
          }
        });
    return table;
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
