package dev.rampline.app.feed.json;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.FeedLimits;
import dev.rampline.app.feed.json.JsonItem.Items;
import dev.rampline.app.feed.table.DataTable;
import dev.rampline.app.feed.table.HoursAcross;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.NoTable;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TimeColumnChoice;
import dev.rampline.app.feed.text.FeedFile;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the table in a JSON file. */
public final class JsonTables {
  /** A line of JSON above delimited text, or a title in brackets, does not make a file JSON. */
  private static final Pattern START =
      Pattern.compile(
          "(?:\\s*+//[^\\n]*+){0,20}\\s*+(?![^\\n]*+(?<=[}\\]]|[}\\]]\\r)\\s++[\\w#])(\\{\\s*[\"'}/]|\\[\\s*([{\\[\"\\]]|-?[\\d.]+\\s*[,\\]]))");

  /** A list this many times shorter than another sums it up, whatever its fields are called. */
  private static final int SUMMARY_RATIO = 5;

  private static final Pattern SUMMARY = Pattern.compile("(?i)aggregat|average|summar|statisti");

  private JsonTables() {}

  public static boolean isJson(String start) {
    return START.matcher(start).lookingAt();
  }

  /**
   * Of the lists that have dates, the longest that has the column or the kind that is asked for.
   */
  public static DataTable read(FeedFile source, FeedHints hints, Consumer<String> notes)
      throws IOException {
    int limit = hints.where().isEmpty() ? FeedLimits.rows() : FeedLimits.LINES;
    Items documents = JsonItemReader.outline(source, limit);
    List<JsonPart> parts = picked(JsonPart.allIn(documents), hints.sheet());
    List<JoinedParts> tables = joined(parts);
    List<JoinedParts> dated =
        tables.stream()
            .filter(table -> table.layout().columns().size() > 1 && table.layout().hasValues())
            .filter(table -> new TimeColumnChoice(table.layout()).givesDate())
            .toList();
    if (dated.isEmpty()) {
      throw whyNone(parts, tables);
    }
    long longest = dated.stream().mapToLong(JoinedParts::size).max().orElseThrow();
    Comparator<JoinedParts> fit = Comparator.comparing(table -> fits(table, hints, longest));
    JoinedParts best = Collections.max(dated, fit.thenComparing(JoinedParts::size));
    if (!best.isComplete()) {
      throw FeedLimits.past(JsonItemReader.AMPLE_VALUES, "values in lists within lists");
    }
    List<String> others =
        dated.stream()
            .filter(
                table ->
                    !table.equals(best)
                        && (hints.column() == null || fit.compare(table, best) == 0))
            .flatMap(table -> table.paths().stream())
            .toList();
    if (!others.isEmpty()) {
      notes.accept(
          "warning: reading the list "
              + listed(best.paths())
              + " and not "
              + listed(others)
              + "; --sheet picks another");
    }
    return HoursAcross.turned(
        new DataTable(best.layout(), used -> best.rows(used, source), false), hints);
  }

  private static List<JsonPart> picked(List<JsonPart> parts, @Nullable String sheet) {
    if (sheet == null || parts.isEmpty()) {
      return parts;
    }
    List<JsonPart> exact =
        parts.stream().filter(part -> part.path().equalsIgnoreCase(sheet)).toList();
    List<JsonPart> named =
        !exact.isEmpty()
            ? exact
            : parts.stream()
                .filter(part -> ("." + part.path() + ".").contains("." + sheet + "."))
                .toList();
    if (named.isEmpty()) {
      throw new BadInputException(
          "has no list "
              + Words.quoted(sheet)
              + Words.hint(sheet, parts.stream().map(JsonPart::path).distinct().toList()));
    }
    return named;
  }

  /** Lists of records in one place are joined even if some fields are missing from some. */
  private static List<JoinedParts> joined(List<JsonPart> parts) {
    Map<String, Set<String>> fieldsByPath = new HashMap<>();
    Map<Set<String>, List<JsonPart>> byFields = new LinkedHashMap<>();
    for (JsonPart part : parts) {
      Set<String> fields =
          part.isRecords()
              ? fieldsByPath.computeIfAbsent(part.path(), path -> part.sample().get(0).keySet())
              : part.lists().keySet();
      byFields.computeIfAbsent(fields, key -> new ArrayList<>()).add(part);
    }
    return byFields.values().stream().map(JoinedParts::new).toList();
  }

  private static boolean fits(JoinedParts table, FeedHints hints, long longest) {
    List<TableColumn> columns = table.layout().columns();
    if (hints.column() != null) {
      return !TableColumn.matching(hints.column(), columns).isEmpty();
    }
    Quantity kind = hints.kind();
    return kind != null
        && table.size() * SUMMARY_RATIO > longest
        && !SUMMARY.matcher(table.paths().get(0)).find()
        && Stream.concat(table.paths().stream(), columns.stream().map(TableColumn::title))
            .anyMatch(QuantityProfile.of(kind)::isNamedIn);
  }

  private static BadInputException whyNone(List<JsonPart> parts, List<JoinedParts> tables) {
    List<JsonPart> lists = parts.stream().filter(part -> !part.isRecords()).toList();
    for (JsonPart times : lists) {
      for (JsonPart other : lists) {
        if (other.path().equals(times.path())
            && other.size() != times.size()
            && new TimeColumnChoice(new JoinedParts(List.of(times)).layout()).givesDate()) {
          return new BadInputException(
              "its lists differ in length: "
                  + listed(times.lists().keySet())
                  + " has "
                  + times.size()
                  + " items, and "
                  + listed(other.lists().keySet())
                  + " has "
                  + other.size());
        }
      }
    }
    Layout longest =
        tables.stream()
            .filter(table -> table.layout().columns().size() > 1 || lists.isEmpty())
            .max(Comparator.comparing(JoinedParts::size))
            .map(JoinedParts::layout)
            .orElse(null);
    if (longest == null) {
      return new BadInputException(
          "is JSON with no list of records, and no time list beside a list of values; only"
              + " [{\"time\": ..., \"load\": ...}] and {\"time\": [...], \"load\": [...]} are read, bare or inside other objects");
    }
    return new TimeColumnChoice(longest).givesDate()
        ? new BadInputException(
            "no field holds numbers; the fields are " + TableColumn.listed(longest.columns()))
        : NoTable.under(longest.columns(), longest.sample().get(0));
  }

  private static String listed(Collection<String> names) {
    return Words.listed(names.stream().map(Words::quoted).toList());
  }
}
