package dev.rampline.app.feed.table;

import dev.rampline.app.feed.time.Zones;
import dev.rampline.app.feed.words.Names;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A zone that a file states for its times.
 *
 * @param text as written
 */
public record StatedZone(String text, ZoneId zone) {
  private static final Pattern IN_TITLE =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(?:utc|gmt) ?[+-] ?\\d{1,2}(?::?\\d\\d)?|[a-z]{3,}(?:/[a-z_]{3,}){1,2}|utc|gmt|(?!west)[a-z]{3,4})(?![a-z])");
  private static final Pattern LABEL = Pattern.compile("(data ?)?time ?zone|zeitzone|tz");
  private static final Pattern SECONDS_LABEL = Pattern.compile("utc offset seconds");
  private static final Pattern LABELLED_TEXT = Pattern.compile("([^:=]+)[:=](.+)");

  /** The zone in a column's title, as in "Time (CET/CEST)" or "datetime_utc". */
  static @Nullable StatedZone inTitle(String title) {
    Matcher candidates =
        IN_TITLE.matcher(
            title.replaceAll("(?<=[a-z])(?=UTC|Utc|GMT)|(?<=UTC|GMT)(?=[A-Z][a-z])", " "));
    while (candidates.find()) {
      String text = candidates.group();
      ZoneId zone = Zones.named(text);
      // Old ids such as Cuba, MET or PRC are more likely to be plain words.
      if (zone instanceof ZoneOffset
          || (zone != null && (text.contains("/") || Zones.isVague(text)))) {
        return new StatedZone(text, zone);
      }
    }
    return null;
  }

  /** The zone labelled above the table: after a colon, in the next cell or in the cell below. */
  public static @Nullable StatedZone inPreamble(List<TableRow> rows) {
    StatedZone exact =
        labelled(
            rows,
            SECONDS_LABEL,
            text -> text.matches("-?\\d{1,5}") ? Zones.ofSeconds(Integer.parseInt(text)) : null);
    return exact != null ? exact : labelled(rows, LABEL, Zones::named);
  }

  /** Whether it is exact enough to overrule {@code --zone}, as a winter name like CET is not. */
  public boolean isCertain() {
    return Zones.looselyMeant(text) == null;
  }

  private static @Nullable StatedZone labelled(
      List<TableRow> rows, Pattern label, Function<String, @Nullable ZoneId> reader) {
    for (int i = 0; i < rows.size(); i++) {
      for (int column = 0; column < rows.get(i).width(); column++) {
        for (String text : valuesOf(label, rows, i, column)) {
          ZoneId zone = reader.apply(text);
          if (zone != null) {
            return new StatedZone(text, zone);
          }
        }
      }
    }
    return null;
  }

  private static List<String> valuesOf(Pattern label, List<TableRow> rows, int i, int column) {
    String cell = rows.get(i).cell(column);
    Matcher inline = LABELLED_TEXT.matcher(cell);
    if (inline.matches() && label.matcher(Names.words(inline.group(1))).matches()) {
      return List.of(inline.group(2).strip());
    }
    if (!label.matcher(Names.words(cell)).matches()) {
      return List.of();
    }
    return List.of(
        rows.get(i).cell(column + 1), i + 1 < rows.size() ? rows.get(i + 1).cell(column) : "");
  }
}
