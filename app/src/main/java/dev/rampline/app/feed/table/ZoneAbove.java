package dev.rampline.app.feed.table;

import dev.rampline.app.feed.time.Zones;
import dev.rampline.app.feed.words.Names;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the zone of a table's times in the text above it. */
public final class ZoneAbove {
  private static final Pattern LABEL =
      Pattern.compile("(data ?)?time ?zone|zeitzone|tz|fuseau horaire|zona horaria|tijdzone");

  private static final Pattern HOURS_LABEL = Pattern.compile("(utc|gmt) offset( hours| h)?");
  private static final Pattern SECONDS_LABEL = Pattern.compile("utc offset seconds");

  private static final Pattern LABELLED_TEXT = Pattern.compile("([^:=]+)[:=](.+)");

  private static final Pattern OF_TIME =
      Pattern.compile(
          "time|stamp|zeit|tijd|\\b(utc|gmt|dates?|hours?|heures?|horas?|horari[oa]s?|horaires?|ora|orari|fuseau|tid|zone|tz|daylight|dst)\\b|[時时][間间刻区]|시간");

  /** "Created 2026-03-14 09:00 UTC" gives the zone of that time, not of the table's. */
  private static final Pattern OF_ANOTHER_TIME =
      Pattern.compile(
          "(?i)(?<![-+\\d])\\d\\d?:\\d\\d|\\dT\\d|creat|generated|export|updat|download|erstellt|\\b(site|station|server)\\b");

  /** In "local time (UTC+1)" or "not UTC", an offset does not say what the times are in. */
  private static final Pattern HEDGE =
      Pattern.compile(
          "\\b(not|nicht|pas|niet|except|winter|summer|offset|add|subtract|plus|minus|behind|ahead of|to (utc|gmt))\\b|(?<!no )(daylight|sommerzeit|\\bdst\\b)|(lo[ck]al|ortszeit)(?!.*standard)|utc \\d\\d \\d\\d \\p{L}");

  private ZoneAbove() {}

  /** The zone that the text above a table gives for these columns; null if it leaves any doubt. */
  public static @Nullable StatedZone of(Layout layout, TimeColumns columns) {
    List<TableRow> rows = layout.preamble();
    StatedZone exact =
        labelled(
            rows,
            SECONDS_LABEL,
            text ->
                text.matches("-?\\d{1,5}(\\.0)?")
                    ? Zones.ofSeconds((int) Double.parseDouble(text))
                    : null);
    if (exact != null) {
      return exact;
    }
    TableLegend legend = TableLegend.of(layout);
    List<String> clauses =
        legend.aboutAll(
            column -> TimeCells.isNamedForTime(column) && !columns.all().contains(column),
            clause -> OF_TIME.matcher(Names.words(clause)).find());
    StatedZone said = only(clauses);
    StatedZone named = labelled(rows, LABEL, Zones::named);
    StatedZone labelled = named != null ? named : labelled(rows, HOURS_LABEL, Zones::named);
    if (labelled != null) {
      // A site's zone may be labelled while a sentence puts the table in another.
      boolean contested =
          clauses.stream()
              .filter(
                  clause ->
                      Stream.of(LABEL, HOURS_LABEL)
                          .noneMatch(label -> label.matcher(Names.words(clause)).find()))
              .flatMap(clause -> inSentence(clause).stream())
              .anyMatch(
                  zone ->
                      zone.zone().equals(ZoneOffset.UTC)
                          && !labelled.zone().equals(ZoneOffset.UTC));
      return contested ? null : labelled;
    }
    boolean local =
        columns.all().stream().anyMatch(column -> column.mentions(TimeColumnChoice.LOCAL));
    return said != null && local && said.zone().equals(ZoneOffset.UTC) ? null : said;
  }

  /** Null unless the clauses leave one zone beyond doubt. */
  private static @Nullable StatedZone only(List<String> clauses) {
    List<StatedZone> zones =
        clauses.stream().flatMap(clause -> inSentence(clause).stream()).toList();
    List<StatedZone> regions =
        zones.stream().filter(zone -> !(zone.zone() instanceof ZoneOffset)).toList();
    boolean hedged = clauses.stream().anyMatch(clause -> HEDGE.matcher(Names.words(clause)).find());
    List<StatedZone> meant = hedged ? regions : zones;
    return meant.stream().map(StatedZone::zone).distinct().count() == 1 ? meant.get(0) : null;
  }

  /** In running text, "est" and "wet" are words. */
  private static List<StatedZone> inSentence(String clause) {
    return OF_ANOTHER_TIME.matcher(clause).find()
        ? List.of()
        : StatedZone.allIn(clause).stream()
            .filter(zone -> !zone.text().matches("(?!(?i)utc|gmt)[A-Z]?[a-z]+"))
            .toList();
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
