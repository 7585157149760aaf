package dev.rampline.app.study.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.study.output.Chart.Series;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.heuristics.Heuristic;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PaletteTest {
  @Test
  void everyAlgorithmHasAColourOfItsOwnWhateverElseIsDrawn() {
    List<Series> all = Heuristic.names().stream().map(PaletteTest::line).toList();
    Palette together = new Palette(all);

    assertThat(all.stream().map(series -> together.of(series).colour())).doesNotHaveDuplicates();
    for (Series series : all) {
      Series other = line("anything else");
      Palette pair = new Palette(List.of(other, series));

      assertThat(pair.of(series)).isEqualTo(together.of(series)).isNotEqualTo(pair.of(other));
    }
  }

  @Test
  void subjectsBeyondTheColoursDifferInTheirMarkers() {
    List<Series> many = Stream.iterate(0, i -> i + 1).limit(40).map(i -> line("G" + i)).toList();

    assertThat(many.stream().map(new Palette(many)::of)).doesNotHaveDuplicates();
  }

  private static Series line(String subject) {
    return new Series(subject, subject, Style.LINE, List.of());
  }
}
