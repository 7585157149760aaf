package dev.rampline.app.feed.table;

import dev.rampline.app.feed.time.Day;
import dev.rampline.app.feed.words.CalendarNames;
import dev.rampline.app.feed.words.Numeral;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A date spread over columns of year, month and day. */
public record CalendarColumns(TableColumn year, TableColumn month, TableColumn dayOfMonth) {
  private static final Pattern YEAR =
      Pattern.compile("(year|yr|yy|yyyy|jahr|annee|ano|anno|jaar)( utc)?");
  private static final Pattern MONTH =
      Pattern.compile("(month|mo|mon|mm|monat|mois|mes|mese|maand)( utc)?");
  private static final Pattern DAY = Pattern.compile("(day|dy|dd|tag|jour|dia|giorno|dag)( utc)?");

  static @Nullable CalendarColumns among(List<TableColumn> columns) {
    List<TableColumn> found =
        Stream.of(YEAR, MONTH, DAY)
            .flatMap(name -> columns.stream().filter(column -> column.isNamed(name)).limit(1))
            .toList();
    return found.size() == 3 ? new CalendarColumns(found.get(0), found.get(1), found.get(2)) : null;
  }

  public @Nullable Day day(TableRow row) {
    int y = Numeral.count(year.cell(row));
    int d = Numeral.count(dayOfMonth.cell(row));
    if (y < 0 || d < 0) {
      return null;
    }
    int m = Numeral.count(month.cell(row));
    return Day.of(y, m < 0 ? CalendarNames.month(month.cell(row)) : m, d);
  }

  List<TableColumn> all() {
    return List.of(year, month, dayOfMonth);
  }
}
