package dev.rampline.app.feed.table;

import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.Names;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.PriceUnitText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises a table's header, which may span a row of groups, of names and of units. */
public final class Header {
  static final Pattern TIME_WORDS =
      Pattern.compile(
          "time|date|datum|zeit|fecha|tijd|stamp|yyyy|instante|日[付時时期]|[時时][間间刻]|일시|일자|날짜|시간|\\b(year|month|day|hour|hr|he|period|interval|start|end|from|von|utc|gmt|mtu|"
              + "jahr|tag|stunde|heure|hora|ora|data|dato|tid|ts|dt|ds|t|epoch|unix|valid|horodate|horodatage)\\b");

  private static final int MAX_ROWS = 4;

  private Header() {}

  /** Whether a row that holds no date could name columns. */
  public static boolean couldBe(TableRow row) {
    List<String> texts = row.texts();
    return row.width() >= 2
        && (speaksOfTime(row)
            || texts.stream().noneMatch(Numeral::isNumber)
            || isUnitsByColumn(row))
        && (texts.size() >= 2 || row.cell(0).isEmpty());
  }

  static boolean speaksOfTime(TableRow row) {
    return row.texts().stream().anyMatch(text -> TIME_WORDS.matcher(Names.words(text)).find());
  }

  /** Which of the rows just above the data holds the names; -1 if there are none. */
  static int namesRow(List<TableRow> rows) {
    int best = -1;
    for (int i = Math.max(0, rows.size() - MAX_ROWS); i < rows.size(); i++) {
      if (best < 0 || merit(rows.get(i), rows) >= merit(rows.get(best), rows)) {
        best = i;
      }
    }
    return best;
  }

  /** The columns that these rows describe; with no rows they are nameless. */
  static List<TableColumn> columns(List<TableRow> rows, int dataWidth) {
    int at = namesRow(rows);
    TableRow names = at < 0 ? new TableRow(0, List.of()) : rows.get(at);
    Map<String, Long> uses =
        names.texts().stream().collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    List<TableRow> details =
        Stream.concat(
                rows.stream()
                    .limit(Math.max(0, at))
                    .filter(
                        row ->
                            row.width() == names.width()
                                && isUnitsByColumn(row)
                                && !isLabelledFact(row)),
                rows.stream().skip(at + 1L))
            .toList();
    List<TableColumn> columns = new ArrayList<>();
    String group = "";
    for (int index = 0; index < (at < 0 ? dataWidth : names.width()); index++) {
      if (at > 0 && !rows.get(at - 1).cell(index).isEmpty()) {
        group = rows.get(at - 1).cell(index);
      }
      String name = names.cell(index).replaceAll("\\s+", " ").replaceFirst("^# *(?=.)", "");
      if (uses.getOrDefault(names.cell(index), 0L) > 1) {
        name = (group + " " + name).strip();
      }
      StringBuilder title = new StringBuilder(name);
      for (TableRow row : details) {
        if (!row.cell(index).isEmpty()) {
          title.append(" (").append(row.cell(index)).append(')');
        }
      }
      columns.add(new TableColumn(index, name, title.toString()));
    }
    return columns;
  }

  private static int merit(TableRow row, List<TableRow> rows) {
    boolean fullWidth = row.width() >= rows.get(rows.size() - 1).width() - 1;
    return (row.isComment() ? 0 : 8)
        + (fullWidth ? 4 : 0)
        + (speaksOfTime(row) ? 2 : 0)
        + (isUnits(row) ? 0 : 1);
  }

  /** Its first cell may be a station's number; with more numbers it is a list of facts. */
  private static boolean isUnitsByColumn(TableRow row) {
    return IntStream.range(1, row.width()).noneMatch(column -> Numeral.isNumber(row.cell(column)))
        && isUnits(row);
  }

  /** "Country,GW" is no row of units. The legend reads such a line, and weighs its label. */
  private static boolean isLabelledFact(TableRow row) {
    return row.width() == 2
        && row.cell(0).chars().anyMatch(Character::isLetter)
        && !speaksOfTime(row);
  }

  private static boolean isUnits(TableRow row) {
    return row.texts().stream()
        .distinct()
        .anyMatch(
            text ->
                Measure.isUnit(text)
                    || (PriceUnitText.hasRate(text) && PriceUnitText.isUnit(text)));
  }
}
