package dev.rampline.app.feed.table;

import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.time.Zones;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.Names;
import dev.rampline.app.feed.words.Numeral;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The text above a table, cut into clauses that each speak of some of its columns or of all. */
public final class TableLegend {
  private static final Pattern BREAK =
      Pattern.compile(
          "[,;] |(?<=\\S) [/|-] (?=\\p{L}{4})|(?<=\\p{L}{4}|[)A-Z]{3}|\\d\\d)\\. (?=\\p{Lu})");

  /** Shorter names are too like other words to be looked for inside a clause. */
  private static final int SHORTEST_NAME_WITHIN = 3;

  /** A title or a remark is shorter; what is longer is data of some kind. */
  private static final int LONGEST_CLAUSE = 400;

  private final Layout layout;
  private final Set<String> clauses = new LinkedHashSet<>();

  private TableLegend(Layout layout) {
    this.layout = layout;
  }

  public static TableLegend of(Layout layout) {
    TableLegend legend = new TableLegend(layout);
    List<TableRow> rows = layout.preamble();
    for (int i = 0; i < rows.size(); i++) {
      if (i + 1 < rows.size() && labels(rows.get(i), rows.get(i + 1))) {
        legend.addPairs(rows.get(i), rows.get(i + 1));
        i++;
      } else {
        legend.addLine(rows.get(i));
      }
    }
    legend.clauses.removeIf(clause -> clause.length() > LONGEST_CLAUSE);
    return legend;
  }

  /** The clauses that pass the test and name one of these columns. */
  public List<String> about(List<TableColumn> columns, Predicate<String> test) {
    return clauses.stream()
        .filter(test)
        .filter(clause -> !Collections.disjoint(named(clause), columns))
        .toList();
  }

  /** The clauses that pass the test and name none of the {@code rival} columns. */
  public List<String> aboutAll(Predicate<TableColumn> rival, Predicate<String> test) {
    return clauses.stream()
        .filter(test)
        .filter(clause -> named(clause).stream().noneMatch(rival))
        .toList();
  }

  /** Whole lines, for a legend with commas in it, like "WS, wind speed at 50 m, km/h". */
  public List<String> linesStartingWith(TableColumn column) {
    return layout.preamble().stream()
        .map(row -> String.join(", ", row.texts()))
        .filter(
            line ->
                line.length() <= LONGEST_CLAUSE
                    && startsWith(Names.words(line), Names.words(column.name()))
                    && named(line).equals(List.of(column)))
        .toList();
  }

  /** "local_time in CET" names local_time, and not time. */
  private List<TableColumn> named(String clause) {
    String words = Names.words(clause);
    Map<TableColumn, String> found = new LinkedHashMap<>();
    for (TableColumn column : layout.columns()) {
      String name = Names.words(column.name());
      if (startsWith(words, name)
          || (name.length() >= SHORTEST_NAME_WITHIN && holds(words, name))) {
        found.put(column, name);
      }
    }
    found
        .values()
        .removeIf(
            name ->
                found.values().stream()
                    .anyMatch(other -> other.length() > name.length() && holds(other, name)));
    List<TableColumn> leading =
        found.entrySet().stream()
            .filter(entry -> startsWith(words, entry.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    // "T = air temperature at the time of reading" defines one column, whatever else it mentions.
    return leading.isEmpty() || !clause.matches(".*([=:]|  ).*")
        ? List.copyOf(found.keySet())
        : leading;
  }

  private static boolean startsWith(String words, String name) {
    return !name.isEmpty()
        && (words.startsWith(name + " ")
            || words.replaceFirst("^\\d+ ", "").startsWith(name + " "));
  }

  private static boolean holds(String words, String name) {
    return (" " + words + " ").contains(" " + name + " ");
  }

  /** Whether a row holds the labels of the facts in the row below it. */
  private static boolean labels(TableRow row, TableRow below) {
    return row.texts().size() > 1
        && row.texts().size() == below.texts().size()
        && row.texts().stream().noneMatch(TableLegend::isBare)
        && (row.texts().size() > 2
            ? below.texts().stream().anyMatch(TableLegend::isBare)
            : below.texts().stream().allMatch(TableLegend::isBare));
  }

  private void addPairs(TableRow labels, TableRow facts) {
    for (int column = 0; column < labels.width(); column++) {
      clauses.add(labels.cell(column) + ": " + facts.cell(column));
    }
  }

  /** A fact in a cell of its own belongs to the words before it. */
  private void addLine(TableRow row) {
    List<String> cells = row.texts();
    String clause = "";
    for (String cell : cells) {
      for (String piece : BREAK.split(cell, -1)) {
        boolean isFact =
            isBare(piece)
                || clause.endsWith(":")
                || (cells.size() == 2
                    && clause.equals(cells.get(0))
                    && !piece.strip().matches(".* .* .*"));
        if (!clause.isEmpty() && isFact && clause.length() <= LONGEST_CLAUSE) {
          clause += (clause.contains(":") ? " " : ": ") + piece;
        } else {
          clauses.add(clause);
          clause = piece.replaceFirst("^[#%!/* ]+", "");
        }
      }
    }
    clauses.add(clause);
  }

  private static boolean isBare(String text) {
    return Numeral.isNumber(text)
        || Stamp.parse(text) != null
        || Measure.isUnit(text)
        || Zones.offset(text) != null;
  }
}
