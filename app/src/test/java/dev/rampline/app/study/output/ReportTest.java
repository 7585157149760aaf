package dev.rampline.app.study.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportTest {
  private final StringWriter out = new StringWriter();

  @Test
  void aTableIsRoundedOnTheTerminalAndWholeInItsFile(@TempDir Path folder) throws IOException {
    ResultTable table = new ResultTable("Costs", "unit", "unused", "cost");
    table.add(Cell.text("coal, old"), Cell.EMPTY, Cell.figure(1234.56789));
    table.add(Cell.text("gas"), Cell.EMPTY, Cell.figure(Double.NaN));

    report(folder).table("costs", table);

    assertThat(out.toString().lines())
        .containsExactly("", "Costs", "unit             cost", "coal, old  1,234.5679", "gas");
    assertThat(Files.readAllLines(folder.resolve("costs.csv")))
        .containsExactly("unit,unused,cost", "\"coal, old\",,1234.56789", "gas,,");
  }

  @Test
  void aUsersNameStaysTextInAChartAndInsideTheFolder(@TempDir Path folder) throws Exception {
    String name = "../<script>&</script>";
    Chart chart = Chart.logarithmic(name, "x", name);
    chart.add(
        name,
        Chart.Style.LINE,
        DoubleStream.of(Double.NaN, 100, 1, 0).mapToObj(y -> new Chart.Point(1, y)).toList());

    report(folder).chart(name, chart);

    Path file = folder.resolve("script-script.svg");
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(name);
    assertThat(Files.readString(file)).doesNotContain("NaN", "Infinity");
  }

  @Test
  void anAxisEndsOnRoundNumbersAndHasRoomEvenForOneValue() {
    Axis axis = Axis.covering(DoubleStream.of(1012, 1260), 0);

    assertThat(axis.ticks().stream().map(axis::label))
        .containsExactly("1,000", "1,050", "1,100", "1,150", "1,200", "1,250", "1,300");
    assertThat(Axis.covering(DoubleStream.of(5), 0).share(5)).isBetween(0.0, 1.0);
  }

  @Test
  void aFileInPlaceOfTheFolderIsBadInput(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("taken"));

    assertThatThrownBy(() -> report(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("taken: cannot make this folder for the results");
  }

  private Report report(Path folder) {
    return new Report(new PrintWriter(out), folder);
  }
}
