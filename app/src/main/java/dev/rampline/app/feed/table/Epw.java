package dev.rampline.app.feed.table;

import dev.rampline.app.feed.time.Serials;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.app.feed.words.Numeral;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives an EnergyPlus weather file, whose format fixes its columns, the header that it lacks. */
final class Epw {
  /** The columns up to the last that a kind can use; those with no name are left empty. */
  private static final List<String> NAMES =
      List.of(
          "Year",
          "Month",
          "Day",
          "Hour ending",
          "",
          "",
          "Dry bulb temperature (°C)",
          "Dew point (°C)",
          "",
          "",
          "",
          "",
          "",
          "Global horizontal irradiance (W/m2)",
          "Direct normal irradiance (W/m2)",
          "Diffuse horizontal irradiance (W/m2)",
          "",
          "",
          "",
          "",
          "",
          "Wind speed (m/s)");

  /** By column, the value from which up the format means a gap. */
  private static final Map<Integer, Double> MISSING =
      Map.of(6, 99.9, 7, 99.9, 13, 9999.0, 14, 9999.0, 15, 9999.0, 21, 999.0);

  private static final int HOUR = 3;
  private static final int MINUTE = 4;
  private static final int ZONE_IN_LOCATION = 8;
  private static final int ROWS_AN_HOUR_IN_PERIODS = 2;

  private Epw() {}

  /** A file's first rows as a table with a header, if it is EPW; otherwise as they are. */
  static List<TableRow> withHeader(List<TableRow> first) {
    TableRow periods = headed("DATA PERIODS", first);
    TableRow location = headed("LOCATION", first);
    if (periods == null || location == null) {
      return first;
    }
    String zone = location.cell(ZONE_IN_LOCATION).replace(',', '.').replace("E0", "");
    return Stream.concat(
            Stream.of(
                new TableRow(location.line(), List.of("Time zone: " + zone)),
                new TableRow(periods.line(), NAMES)),
            first.stream().filter(row -> row.line() > periods.line()).map(rowsAfter(first)))
        .toList();
  }

  /** What makes a later row of the file fit {@link #withHeader}. */
  static UnaryOperator<TableRow> rowsAfter(List<TableRow> first) {
    TableRow periods = headed("DATA PERIODS", first);
    if (periods == null || headed("LOCATION", first) == null) {
      return row -> row;
    }
    boolean hourly = Numeral.count(periods.cell(ROWS_AN_HOUR_IN_PERIODS)) <= 1;
    return row ->
        new TableRow(
            row.line(),
            IntStream.range(0, NAMES.size())
                .mapToObj(column -> column == HOUR ? end(row, hourly) : cell(row, column))
                .toList());
  }

  private static @Nullable TableRow headed(String word, List<TableRow> rows) {
    return rows.stream().filter(row -> row.cell(0).equalsIgnoreCase(word)).findFirst().orElse(null);
  }

  /** Hour 1 with minute 15 ends at 00:15. In an hourly file the minute is 0 or 60, and idle. */
  private static String end(TableRow row, boolean hourly) {
    int hour = Numeral.count(row.cell(HOUR));
    int minute = hourly ? 60 : Numeral.count(row.cell(MINUTE));
    if (hour < 1 || minute < 0) {
      return row.cell(HOUR);
    }
    return Serials.clock((60.0 * (hour - 1) + (minute == 0 ? 60 : minute)) * 60 / TimeOfDay.DAY);
  }

  private static String cell(TableRow row, int column) {
    Numeral number = MISSING.containsKey(column) ? Numeral.parse(row.cell(column)) : null;
    boolean missing =
        number != null && number.value() >= Objects.requireNonNull(MISSING.get(column));
    return missing || NAMES.get(column).isEmpty() ? "" : row.cell(column);
  }
}
