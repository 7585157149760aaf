package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.count;
import static dev.rampline.app.study.output.Cell.rough;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.output.ResultTable;
import dev.rampline.evaluation.Evaluation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The ranking of the 30-bus paper's Table 8, for every algorithm. On each case, the algorithms'
 * best schedules are ranked by each of four totals, whether or not the case minimises it.
 */
final class RivalRanking {
  private static final List<ToDoubleFunction<Evaluation>> TOTALS =
      List.of(
          Evaluation::cost,
          Evaluation::emission,
          Evaluation::voltageDeviation,
          Evaluation::lossMwh);

  private RivalRanking() {}

  static ResultTable of(List<Comparison> cases) {
    ResultTable table =
        new ResultTable(
            "The best schedules, ranked by cost, by emission, by voltage deviation and by loss",
            "paper",
            "algorithm",
            "mean rank",
            "times best");
    for (Comparison comparison : cases) {
      List<String> algorithms = comparison.samples().stream().map(Sample::algorithm).toList();
      List<double[]> totals = totals(comparison, algorithms);
      List<Double> ranks = Friedman.of(totals).meanRanks();
      for (int j = 0; j < algorithms.size(); j++) {
        table.add(
            text(comparison.claim().label()),
            text(algorithms.get(j)),
            rough(ranks.get(j)),
            count(timesBest(totals, j)));
      }
    }
    return table;
  }

  /** A row for each total, by algorithm; NaN for one that found nothing feasible. */
  private static List<double[]> totals(Comparison comparison, List<String> algorithms) {
    List<Optional<Evaluation>> bests =
        algorithms.stream()
            .map(name -> comparison.solutionOf(name).map(Solution::evaluation))
            .toList();
    return TOTALS.stream()
        .map(
            total ->
                bests.stream()
                    .mapToDouble(best -> best.map(total::applyAsDouble).orElse(Double.NaN))
                    .toArray())
        .toList();
  }

  static int timesBest(List<double[]> totals, int algorithm) {
    return (int)
        totals.stream()
            .filter(row -> !Double.isNaN(row[algorithm]))
            .filter(row -> Arrays.stream(row).noneMatch(other -> other < row[algorithm]))
            .count();
  }
}
