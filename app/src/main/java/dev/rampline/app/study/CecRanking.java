package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.EMPTY;
import static dev.rampline.app.study.output.Cell.rough;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.output.Cell;
import dev.rampline.app.study.output.Report;
import dev.rampline.app.study.output.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.inference.WilcoxonSignedRankTest;

/** The tests of the 57-bus paper's Table 5, on our CODTBO's means and its rivals' printed ones. */
final class CecRanking {
  private CecRanking() {}

  /** Each claim of {@code means} lists the same algorithms, with CODTBO first. */
  static void report(Report report, List<Claim> means, List<CecOutcome> outcomes) {
    List<String> algorithms = List.copyOf(means.get(0).figures().keySet());
    List<double[]> printed = new ArrayList<>();
    List<double[]> withOurs = new ArrayList<>();
    for (CecOutcome outcome : outcomes) {
      Map<String, Double> figures = outcome.published(means);
      double[] row = algorithms.stream().mapToDouble(figures::get).toArray();
      printed.add(row.clone());
      row[0] = outcome.samples().get(0).objectives().getMean();
      withOurs.add(row);
    }
    report.table("ranking", table(algorithms, printed, withOurs));
    report.text("- The rivals' means are the paper's, at its budget. They were not run again.");
  }

  private static ResultTable table(
      List<String> algorithms, List<double[]> printed, List<double[]> withOurs) {
    ResultTable table =
        new ResultTable(
            "Our codtbo against the paper's rivals: mean errors on %d functions at %d dimensions"
                .formatted(printed.size(), CecOutcome.PUBLISHED_DIMENSION),
            "algorithm",
            "ours wins/ties/loses",
            "Wilcoxon p",
            "mean rank with ours",
            "Friedman p",
            "mean rank with theirs");
    Friedman ours = Friedman.of(withOurs);
    Friedman theirs = Friedman.of(printed);
    double[] lead = column(withOurs, 0);
    for (int j = 0; j < algorithms.size(); j++) {
      double[] rival = column(withOurs, j);
      table.add(
          text(algorithms.get(j)),
          j == 0 ? EMPTY : score(lead, rival),
          j == 0
              ? EMPTY
              : rough(new WilcoxonSignedRankTest().wilcoxonSignedRankTest(lead, rival, false)),
          rough(ours.meanRanks().get(j)),
          j == 0 ? rough(ours.pValue()) : EMPTY,
          rough(theirs.meanRanks().get(j)));
    }
    return table;
  }

  private static Cell score(double[] lead, double[] rival) {
    long wins = IntStream.range(0, lead.length).filter(i -> lead[i] < rival[i]).count();
    long losses = IntStream.range(0, lead.length).filter(i -> lead[i] > rival[i]).count();
    return text(wins + "/" + (lead.length - wins - losses) + "/" + losses);
  }

  private static double[] column(List<double[]> rows, int column) {
    return rows.stream().mapToDouble(row -> row[column]).toArray();
  }
}
