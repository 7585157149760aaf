package dev.rampline.app.feed.table;

import dev.rampline.app.feed.time.Day;
import dev.rampline.app.feed.words.CalendarNames;
import dev.rampline.app.feed.words.Numeral;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date spread over columns of year, month and day.
 *
 * @param month null where the days are counted through the year
 */
public record CalendarColumns(TableColumn year, @Nullable TableColumn month, TableColumn day) {
  private static final Pattern YEAR =
      Pattern.compile("(year|yr|yy|yyyy|jahr|annee|ano|anno|jaar|年|년)( utc)?");
  private static final Pattern MONTH =
      Pattern.compile("(month|mo|mon|mm|monat|mois|mes|mese|maand|月|월)( utc)?");
  private static final Pattern DAY =
      Pattern.compile("(day|dy|dd|tag|jour|dia|giorno|dag|日|일)( utc)?");
  private static final Pattern DAY_OF_YEAR =
      Pattern.compile(
          "(doy|ddd|[jy] ?day|jd|day ?of ?(the )?year|year ?day|julian( ?da(y|te))?|ordinal day|tag (im|des) jahr(es)?|jour julien|dia juliano)( utc| doy)?");

  static @Nullable CalendarColumns among(List<TableColumn> columns) {
    TableColumn year = named(YEAR, columns);
    if (year == null) {
      return null;
    }
    TableColumn month = named(MONTH, columns);
    TableColumn day = named(DAY, columns);
    if (month != null && day != null) {
      return new CalendarColumns(year, month, day);
    }
    TableColumn dayOfYear = named(DAY_OF_YEAR, columns);
    return dayOfYear == null ? null : new CalendarColumns(year, null, dayOfYear);
  }

  static boolean lackOnlyTheYear(List<TableColumn> columns) {
    return named(YEAR, columns) == null
        && (named(DAY_OF_YEAR, columns) != null
            || (named(MONTH, columns) != null && named(DAY, columns) != null));
  }

  /** Whether a column is a part of a date, used or not. */
  static boolean isPart(TableColumn column) {
    return Stream.of(YEAR, MONTH, DAY, DAY_OF_YEAR).anyMatch(column::isNamed);
  }

  public @Nullable Day day(TableRow row) {
    int y = Numeral.count(year.cell(row));
    int d = Numeral.count(day.cell(row));
    if (y < 0 || d < 0) {
      return null;
    }
    if (month == null) {
      return Day.ofYear(y, d);
    }
    int m = Numeral.count(month.cell(row));
    return Day.of(y, m < 0 ? CalendarNames.month(month.cell(row)) : m, d);
  }

  List<TableColumn> all() {
    return month == null ? List.of(year, day) : List.of(year, month, day);
  }

  private static @Nullable TableColumn named(Pattern name, List<TableColumn> columns) {
    return columns.stream().filter(column -> column.isNamed(name)).findFirst().orElse(null);
  }
}
