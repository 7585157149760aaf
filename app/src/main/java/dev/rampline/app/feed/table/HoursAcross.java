package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.words.ValueCell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a table with a row per day and a column per hour into one with a row per hour. */
public final class HoursAcross {
  /** Hours, half hours and quarter hours, in a usual day and in autumn's long one. */
  private static final Set<Integer> STEPS_IN_A_DAY = Set.of(24, 25, 48, 50, 96, 100);

  private static final Pattern STEP_NAME =
      Pattern.compile(
          "(?i)(?:hour|h[er]?|period|p|sp)?[ _]?(\\d{1,3}|\\d\\d?:\\d\\d(?::00)?(?: ?- ?\\d\\d?:\\d\\d)?)");

  /** The name of the turned table's column of values; a header cannot have it by chance. */
  public static final String VALUES = "(values across)";

  private final List<TableColumn> labels;
  private final Map<TableColumn, String> steps = new LinkedHashMap<>();

  private HoursAcross(Layout layout) {
    List<TableColumn> columns = layout.columns();
    for (TableColumn column : columns) {
      Matcher name = STEP_NAME.matcher(column.name());
      if (name.matches()) {
        steps.put(column, name.group(1));
      }
    }
    // Numbers after the first hour sum the day up, and must not pass for its values.
    int firstStep = steps.keySet().stream().mapToInt(TableColumn::index).min().orElse(0);
    labels =
        columns.stream()
            .filter(
                column ->
                    column.index() < firstStep
                        || (!steps.containsKey(column)
                            && layout.cells(column).stream().noneMatch(ValueCell::holdsNumber)))
            .toList();
  }

  /** The table turned, if it has that shape; otherwise the same table. */
  public static DataTable turned(DataTable table, FeedHints hints) {
    Layout layout = table.layout();
    HoursAcross shape = new HoursAcross(layout);
    if (hints.column() != null
        || !STEPS_IN_A_DAY.contains(shape.steps.size())
        || new TimeColumnChoice(layout).givesTimeOfDay()) {
      return table;
    }
    List<TableColumn> columns = new ArrayList<>();
    Stream.concat(
            shape.labels.stream().map(TableColumn::title),
            Stream.of(shape.steps.size() <= 25 ? "hour" : "period", VALUES))
        .forEach(name -> columns.add(new TableColumn(columns.size(), name, name)));
    List<TableRow> sample = layout.sample().stream().flatMap(shape::rowsOf).toList();
    return new DataTable(
        layout.withColumns(columns, sample),
        used -> table.rows().apply(layout.columns()).flatMap(shape::rowsOf),
        table.commaSeparated());
  }

  private Stream<TableRow> rowsOf(TableRow day) {
    return steps.entrySet().stream()
        .filter(
            step ->
                !step.getKey().cell(day).isEmpty()
                    && !step.getKey().cell(day).equals(step.getKey().name()))
        .map(
            step ->
                new TableRow(
                    day.line(),
                    Stream.concat(
                            labels.stream().map(label -> label.cell(day)),
                            Stream.of(step.getValue(), step.getKey().cell(day)))
                        .toList()));
  }
}
