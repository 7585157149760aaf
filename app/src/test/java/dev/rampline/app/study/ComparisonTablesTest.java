package dev.rampline.app.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.study.output.Cell;
import dev.rampline.app.study.output.Report;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTablesTest {
  @Test
  void eachOfOurFiguresFollowsItsPublishedLike(@TempDir Path folder) {
    Claim claim =
        new Claim(
            "A",
            "eed10-lossless",
            "emission=1",
            null,
            null,
            Map.of("jaya", 1.0),
            Map.of("jaya", 2.0),
            null,
            Claim.Verdict.HOLDS,
            "");
    TrialRunner runner = new TrialRunner(null, 3, 1, 5, 2, new PrintWriter(Writer.nullWriter()));
    List<Comparison> comparisons = runner.compare("", List.of(claim), Entrant.all("jaya"));
    StringWriter out = new StringWriter();

    new Report(new PrintWriter(out), folder).print(ComparisonTables.byAlgorithm("", comparisons));

    Comparison ours = comparisons.get(0);
    double best = ours.lead().objectives().getMin();
    String mean = Cell.figure(ours.lead().objectives().getMean()).shown();
    assertThat(out.toString().split("\\s+", -1))
        .containsSequence("their", "best", "our", "best", "their", "mean", "our", "mean")
        .containsSequence("jaya", "1.0000", Cell.figure(best).shown(), "2.0000", mean)
        .contains("15"); // Five members, scored at the start and in two iterations.
    assertThat(ours.leadSolution().orElseThrow().evaluation().objective()).isEqualTo(best);
  }
}
