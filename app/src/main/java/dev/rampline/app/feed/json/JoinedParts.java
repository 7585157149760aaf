package dev.rampline.app.feed.json;

import dev.rampline.app.feed.FeedLimits;
import dev.rampline.app.feed.table.DataTable;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.table.TimeColumnChoice;
import dev.rampline.app.feed.text.FeedFile;
import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.words.Numeral;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Parts with the same fields as one table, such as the hours of each day, or today and tomorrow.
 */
final class JoinedParts {
  /** The column that names each row's list, where they differ. */
  private static final String LIST = "list";

  private static final Pattern UNITS = Pattern.compile("(?i)(.*units?)\\.(.+)");

  private final List<JsonPart> parts;

  /** The facts of the envelope that are given to each row, by the name of their column. */
  private final Map<String, String> factsByColumn = new LinkedHashMap<>();

  private final List<String> names;
  private final Layout layout;

  JoinedParts(List<JsonPart> parts) {
    this.parts = parts;
    Set<String> fields = new LinkedHashSet<>();
    parts.stream()
        .limit(DataTable.SAMPLE_ROWS)
        .forEach(part -> part.sample().forEach(row -> fields.addAll(row.keySet())));
    if (fields.size() > FeedLimits.COLUMNS) {
      throw FeedLimits.past(FeedLimits.COLUMNS, "fields");
    }
    Map<String, String> shared = new LinkedHashMap<>();
    parts.forEach(part -> shared.putAll(facts(part)));
    Set<String> varying = new LinkedHashSet<>();
    parts.stream()
        .map(JoinedParts::facts)
        .forEach(
            facts ->
                shared.forEach(
                    (name, text) -> {
                      if (!text.equals(facts.get(name))) {
                        varying.add(name);
                      }
                    }));
    TimeColumnChoice own = new TimeColumnChoice(layout(List.copyOf(fields), Map.of()));
    boolean needsDate = !own.givesDate() && own.givesTimeOfDay();
    shared.forEach(
        (name, text) -> {
          Stamp stamp = Stamp.parse(text);
          // A day's date is needed only if its hours have none; its totals must not pass for
          // values.
          if (stamp == null
              ? varying.contains(name) && !Numeral.isNumber(text)
              : needsDate && stamp.time().isEmpty()) {
            factsByColumn.put(fields.contains(name) ? "outer " + name : name, name);
          }
        });
    shared.keySet().removeAll(varying);
    shared.remove(LIST);
    names = Stream.concat(fields.stream(), factsByColumn.keySet().stream()).toList();
    layout = layout(names, shared);
  }

  Layout layout() {
    return layout;
  }

  List<String> paths() {
    return parts.stream().map(JsonPart::path).distinct().toList();
  }

  long size() {
    return parts.stream().mapToLong(JsonPart::size).sum();
  }

  boolean isComplete() {
    return parts.stream().allMatch(JsonPart::complete);
  }

  /** Rows are numbered from 1 through all the parts. */
  Stream<TableRow> rows(List<TableColumn> used, FeedFile source) {
    Set<String> wanted = used.stream().map(TableColumn::name).collect(Collectors.toSet());
    return DataTable.streamOf(
        new Iterator<>() {
          private final Iterator<JsonPart> later = parts.iterator();
          private Map<String, String> facts = Map.of();
          private Iterator<Map<String, String>> records = Collections.emptyIterator();
          private int number;

          @Override
          public boolean hasNext() {
            return records.hasNext() || later.hasNext();
          }

          @Override
          public TableRow next() {
            if (!records.hasNext()) {
              JsonPart part = later.next();
              facts = facts(part);
              records = part.rows(wanted, source);
            }
            return row(++number, names, records.next(), facts);
          }
        });
  }

  private Layout layout(List<String> columnNames, Map<String, String> shared) {
    List<TableRow> sample = new ArrayList<>();
    for (int i = 0; i < parts.size() && sample.size() < DataTable.SAMPLE_ROWS; i++) {
      Map<String, String> facts = facts(parts.get(i));
      parts
          .get(i)
          .sample()
          .forEach(cells -> sample.add(row(sample.size() + 1, columnNames, cells, facts)));
    }
    Map<String, String> units = new HashMap<>();
    List<TableRow> preamble = new ArrayList<>();
    shared.forEach(
        (name, text) -> {
          Matcher unit = UNITS.matcher(name);
          if (!unit.matches()) {
            preamble.add(new TableRow(0, List.of(leaf(name), text)));
          } else if (!units.containsKey(unit.group(2))
              || unit.group(1).startsWith(leaf(parts.get(0).path()))) {
            // Of hourly_units and daily_units, the list's own prevails.
            units.put(unit.group(2), text);
          }
        });
    List<TableColumn> columns = new ArrayList<>();
    for (String name : columnNames) {
      String unit = units.getOrDefault(name, units.get(leaf(name)));
      columns.add(
          new TableColumn(columns.size(), name, unit == null ? name : name + " (" + unit + ")"));
    }
    columnNames.forEach(name -> units.remove(leaf(name)));
    units.forEach((name, text) -> preamble.add(new TableRow(0, List.of(name + " unit", text))));
    return new Layout(preamble, null, columns, sample);
  }

  private TableRow row(
      int number, List<String> columnNames, Map<String, String> cells, Map<String, String> facts) {
    List<String> row = new ArrayList<>(columnNames.size());
    for (String name : columnNames) {
      String fact = factsByColumn.get(name);
      row.add(fact == null ? cells.getOrDefault(name, "") : facts.getOrDefault(fact, ""));
    }
    return new TableRow(number, row);
  }

  private static Map<String, String> facts(JsonPart part) {
    Map<String, String> facts = new LinkedHashMap<>(part.envelope());
    facts.put(LIST, part.path());
    return facts;
  }

  private static String leaf(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
