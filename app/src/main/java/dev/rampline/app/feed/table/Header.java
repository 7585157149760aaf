package dev.rampline.app.feed.table;

import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.Names;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.PriceUnitText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises a table's header, which may span a row of groups, of names and of units. */
public final class Header {
  static final Pattern TIME_WORDS =
      Pattern.compile(
          "time|date|datum|zeit|fecha|tijd|stamp|yyyy|instante|\\b(year|month|day|hour|hr|he|period|interval|start|end|from|von|utc|gmt|mtu|"
              + "jahr|tag|stunde|heure|hora|ora|data|dato|tid|ts|dt|ds|t|epoch|unix|valid|horodate|horodatage)\\b");

  private static final int MAX_ROWS = 4;

  private Header() {}

  /** Whether a row that holds no date could name columns. */
  public static boolean couldBe(TableRow row) {
    List<String> texts = row.texts();
    return row.width() >= 2
        && (speaksOfTime(row) || texts.stream().noneMatch(Numeral::isNumber))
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
    List<String> given = names.texts();
    List<TableColumn> columns = new ArrayList<>();
    String group = "";
    for (int index = 0; index < (at < 0 ? dataWidth : names.width()); index++) {
      if (at > 0 && !rows.get(at - 1).cell(index).isEmpty()) {
        group = rows.get(at - 1).cell(index);
      }
      String name = names.cell(index).replaceAll("\\s+", " ").replaceFirst("^# *(?=.)", "");
      if (Collections.frequency(given, names.cell(index)) > 1) {
        name = (group + " " + name).strip();
      }
      StringBuilder title = new StringBuilder(name);
      for (int other = Math.max(0, at - 1); other < rows.size(); other++) {
        String detail = rows.get(other).cell(index);
        if (!detail.isEmpty()
            && (other > at
                || (other < at
                    && isUnits(rows.get(other))
                    && rows.get(other).width() == names.width()))) {
          title.append(" (").append(detail).append(')');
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

  private static boolean isUnits(TableRow row) {
    return row.texts().stream()
        .anyMatch(
            text ->
                Measure.isUnit(text)
                    || (PriceUnitText.hasRate(text) && PriceUnitText.isUnit(text)));
  }
}
