package dev.rampline.app.study.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.study.output.TableFitting.Column;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableFittingTest {
  @Test
  void longKeysBecomeHeadingsOverTheirRows() {
    String first = "a".repeat(110);
    String second = "b".repeat(110);

    List<String> lines =
        TableFitting.lines(
            List.of(
                text("problem", first, first, second),
                text("algorithm", "woa", "gwo", "woa"),
                new Column(List.of("best", "1", "2", "3"), false)));

    assertThat(lines)
        .containsExactly(
            "algorithm  best",
            "== " + first,
            "woa           1",
            "gwo           2",
            "== " + second,
            "woa           3");
  }

  @Test
  void anyNumberOfColumnsGoIntoBlocksThatEachRepeatTheKey() {
    List<Column> columns = new ArrayList<>(List.of(text("case", "north", "south")));
    List<String> figures = new ArrayList<>();
    for (int i = 10; i < 50; i++) {
      columns.add(new Column(List.of("rival " + i, "1,000." + i, "2,000." + i), false));
      figures.addAll(List.of("1,000." + i, "2,000." + i));
    }

    List<String> lines = TableFitting.lines(columns);

    assertThat(lines).allMatch(line -> line.length() <= 120);
    assertThat(lines).allMatch(line -> line.matches("|(case|north|south) .*"));
    assertThat(String.join(" ", lines).split(" +", -1)).containsOnlyOnceElementsOf(figures);
  }

  @Test
  void aCellWiderThanTheTerminalIsCutShort() {
    List<String> lines = TableFitting.lines(List.of(text("a", "b"), text("c", "d".repeat(300))));

    assertThat(lines.get(1)).hasSizeLessThanOrEqualTo(120).endsWith("d…");
  }

  @Test
  void aParagraphWrapsWithoutLosingALetter() {
    String paragraph = "word ".repeat(40) + "x".repeat(300);

    List<String> lines = Lines.wrapped(paragraph);

    assertThat(lines).allMatch(line -> line.length() <= 120);
    assertThat(String.join("", lines)).isEqualToIgnoringWhitespace(paragraph);
  }

  private static Column text(String... texts) {
    return new Column(List.of(texts), true);
  }
}
