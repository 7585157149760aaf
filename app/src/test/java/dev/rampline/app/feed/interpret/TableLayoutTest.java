package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.rampline.app.feed.TimeSeries;
import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Quantity;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableLayoutTest {
  private static final String PLAIN =
      "time,Last Süd\n2026-01-13T00:00Z,1200.5\n2026-01-13T01:00Z,1300\n";
  private static final String HOURS = "2026-01-13T00Z 1200.5 1300";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEveryEncodingAlike(String charset, boolean marked) {
    byte[] bytes =
        ((marked ? "\uFEFF" : "") + PLAIN.replace("\n", "\r\n")).getBytes(Charset.forName(charset));

    assertThat(SampleFile.of(folder, bytes).load("--column", "last süd")).isEqualTo(HOURS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time;load\n2026-01-13T00:00Z;1.200,5\n2026-01-13T01:00Z;1.300",
        "TIME\tLOAD\n2026-01-13T00:00Z\t1 200,5\n2026-01-13T01:00Z\t1 300",
        "time|load\r2026-01-13T00:00Z|1'200.5\r2026-01-13T01:00Z|1.3e3",
        "time   load\n2026-01-13T00:00Z   1200.5\n2026-01-13T01:00Z  1300",
        "time, load\n 2026-01-13T01:00Z , \"1,300\" \n\n,\n2026-01-13T00:00Z, \"1,200.5\"",
        "2026-01-13T00:00Z,1200.5\n2026-01-13T01:00Z,1300",
        ",load\n2026-01-13T00:00Z,1200.5\n2026-01-13T01:00Z,1300",
        "id,time,x\n0,2026-01-13T00:00Z,1200.5\n1,2026-01-13T01:00Z,1300",
        "# time,load\n2026-01-13T00:00Z,1200.5\n# checked, at another time\n2026-01-13T01:00Z,1300",
        "Report\nFrom,2026-01-01\nTo,2026-01-14\nMade,2026-01-15 09:00\n\ntime,load\n2026-01-13T00:00Z,1200.5\n2026-01-13T01:00Z,1300\nTotal,2500.5\n(c) us",
        "sep=;\ntime;load\n;kW\n2026-01-13T00:00Z;1200500\n2026-01-13T01:00Z;1300000",
        "Unit: GW\ntime,load\n2026-01-13T00:00Z,1.2005\n2026-01-13T01:00Z,1.3",
        "time,value,unit\n2026-01-13T00:00Z,1200500,kW\n2026-01-13T01:00Z,1300000,kW",
        "time,load\n2026-01-13T00:00Z,1200500 kW\n2026-01-13T01:00Z,1300000 kW",
        "time,load\n2026-01-13T00:00Z,1200.5\ntime,load\n2026-01-13T00:00Z,1200.5\n2026-01-13T01:00Z,1300",
        "\"time,\"\"load\"\"\"\n\"2026-01-13T00:00Z,\"\"1200.5\"\"\"\n\"2026-01-13T01:00Z,\"\"1300\"\"\"",
        "time,price (EUR/MWh),solar (MW),demand (MW)\n2026-01-13T00:00Z,1,2,1200.5\n2026-01-13T01:00Z,1,2,1300",
        "time,load\n2026-01-13T00:00Z,1200.5\n2026-01-13T01:00Z,1300\n\ntime,peak\n2026-01-13,9",
      })
  void findsTheSameTableIn(String text) {
    assertThat(SampleFile.of(folder, text).load()).isEqualTo(HOURS);
  }

  @Test
  void readsAGzippedFile() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(PLAIN.getBytes(StandardCharsets.UTF_8));
    }

    assertThat(SampleFile.of(folder, packed.toByteArray()).load()).isEqualTo(HOURS);
  }

  @Test
  void groupNamesTellEqualColumnsApart() {
    SampleFile sample =
        SampleFile.of(
            folder, ",North,,South,\ntime,load,price,load,price\n2026-01-13T00:00Z,1,2,3,4");

    assertThat(sample.load("--column", "South load")).isEqualTo("2026-01-13T00Z 3");
  }

  @Test
  void readsARowPerDayWithAColumnPerHour() {
    String header =
        IntStream.rangeClosed(1, 24)
            .mapToObj(hour -> "HE" + hour)
            .collect(Collectors.joining(",", "Date,", ",Peak load (MW)\n"));
    SampleFile sample =
        SampleFile.of(
            folder, header + "2026-01-13," + SampleFile.upTo(24).replace(' ', ',') + ",300");

    assertThat(sample.load("--zone", "UTC")).isEqualTo("2026-01-13T00Z " + SampleFile.upTo(24));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Zeit;Last (MW)\n2026-01-13T00:00Z;1\n2026-01-13T01:00Z;1\nZeit;Last (kW)\n2026-01-13T02:00Z;9",
        "time,kW\n2026-01-12T00:00Z,9\n2026-01-12T01:00Z,9\ntime,MW\n2026-01-13T00:00Z,1\n2026-01-13T01:00Z,1\n2026-01-13T01:00Z,1",
        "time,load\n2026-01-13T00:00Z,1\n2026-01-13T01:00Z,1\n,9\n,9\n,9\n,9"
      })
  void valuesOutsideTheTableAreLeftOutWithAWarning(String text) {
    SampleFile sample = SampleFile.of(folder, text);

    assertThat(sample.load()).isEqualTo("2026-01-13T00Z 1 1");
    assertThat(sample.notes()).contains("warning: ");
  }

  @Test
  void stackedAreasAreRefusedUntilOneIsPicked() {
    SampleFile sample =
        SampleFile.of(
            folder,
            "time,area,load\n2026-01-13T00:00Z,N,1\n2026-01-13T00:00Z,S,2\n2026-01-13T01:00Z,N,3\n2026-01-13T01:00Z,S,4");

    assertThatThrownBy(sample::load)
        .hasMessageContaining("lines 2 and 3")
        .hasMessageContaining("--where 'area=N'");
    assertThat(sample.load("--where", "area=s")).isEqualTo("2026-01-13T00Z 2 4");
    assertThatThrownBy(() -> sample.load("--where", "area=W")).hasMessageContaining("holds N, S");
  }

  @Test
  void theLongFormGivesAFeedForEachKindAndSource() {
    SampleFile sample =
        SampleFile.of(
            folder,
            """
        time,kind,source,value
        2026-01-13T00:00:00Z,load,,900
        2026-01-13T00:00:00Z,windSpeed,W1,7.5
        2026-01-13T00:00:00Z,wind-speed,W2,8
        2026-01-13T01:00:00Z,load,,950
        """);

    assertThat(sample.feeds(null))
        .extracting(TimeSeries::quantity, TimeSeries::source)
        .containsExactly(
            tuple(Quantity.LOAD, null),
            tuple(Quantity.WIND_SPEED, "W1"),
            tuple(Quantity.WIND_SPEED, "W2"));
    assertThat(sample.load()).isEqualTo("2026-01-13T00Z 900 950");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "' ' > is empty",
        "'time,load\n' > has a header on line 1, but no rows",
        "'time,load,load forecast\n2026-01-13T00:00Z,1,2' > pick one with --column",
        "'time,wind speed\n2026-01-13T00:00Z,1' > no column looks like load",
        "'time,load\n2026-01-13T00:00Z,1\n2026-01-13T01:00Z,about 2' > line 3: \"about 2\" in column \"load\" is not a number",
        "'time,load\n2026-01-13T00:00Z,1\n2026-01-13T0l:00Z,2' > line 3: \"2026-01-13T0l:00Z\" is not a time",
        "'time,load\n2026-02-28T00:00Z,1\n2026-02-30T00:00Z,2' > line 3: 2026-2-30 is not a date",
        "'time,load\n2026-01-13T00:00Z,1,200.5' > more cells than the header",
        "'time,load\n2026-01-13T00:00Z,1\n2026-01-13T01:00Z,\"2' > line 3: a quote is never closed",
        "'time;load\n2026-01-13T00:00Z;1.200' > give --decimal",
        "'time;load\n2026-01-13T00:00Z;1.5\n2026-01-13T01:00Z;1,5' > another decimal mark",
        "'time,load\n2026-01-13T00:00Z,N/A' > has no values",
      })
  void refusesNamingTheFileAndTheCause(String text, String cause) {
    SampleFile sample = SampleFile.of(folder, text);

    assertThatThrownBy(sample::load)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("data.csv: ")
        .hasMessageContaining(cause);
    assertThat(sample.notes()).isEmpty();
  }
}
