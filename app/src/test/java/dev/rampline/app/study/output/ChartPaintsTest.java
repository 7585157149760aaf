package dev.rampline.app.study.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.study.output.Chart.Series;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.heuristics.Heuristic;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChartPaintsTest {
  @Test
  void everyAlgorithmHasAColourOfItsOwnWhateverElseIsDrawn() {
    List<Series> all = Heuristic.names().stream().map(ChartPaintsTest::line).toList();
    ChartPaints together = new ChartPaints(all);

    assertThat(all.stream().map(series -> together.of(series).colour())).doesNotHaveDuplicates();
    for (Series series : all) {
      Series other = line("anything else");
      ChartPaints pair = new ChartPaints(List.of(other, series));

      assertThat(pair.of(series)).isEqualTo(together.of(series)).isNotEqualTo(pair.of(other));
    }
  }

  @Test
  void subjectsBeyondTheColoursDifferInTheirMarkers() {
    List<Series> many = Stream.iterate(0, i -> i + 1).limit(40).map(i -> line("G" + i)).toList();

    assertThat(many.stream().map(new ChartPaints(many)::of)).doesNotHaveDuplicates();
  }

  private static Series line(String subject) {
    return new Series(subject, subject, Style.LINE, List.of());
  }
}
