package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.words.Names;
import dev.rampline.model.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The rows that {@code --where} asks for: those with one of its texts in each of its columns. */
final class RowFilter {
  private final Layout layout;
  private final Map<TableColumn, List<String>> wanted = new LinkedHashMap<>();
  private final Set<String> unseen = new LinkedHashSet<>();

  RowFilter(Layout layout, Map<String, List<String>> where) {
    this.layout = layout;
    where.forEach(
        (name, texts) ->
            wanted
                .computeIfAbsent(
                    TableColumn.named("--where", name, layout.columns()),
                    column -> new ArrayList<>())
                .addAll(texts.stream().map(Names::plain).toList()));
    wanted.values().forEach(unseen::addAll);
  }

  Set<TableColumn> columns() {
    return wanted.keySet();
  }

  boolean accepts(TableRow row) {
    for (Map.Entry<TableColumn, List<String>> condition : wanted.entrySet()) {
      String cell = condition.getKey().cell(row);
      if (condition.getValue().stream().noneMatch(cell::equalsIgnoreCase)) {
        return false;
      }
      unseen.removeIf(cell::equalsIgnoreCase);
    }
    return true;
  }

  /** A slip in one of two texts would leave out half of a series. */
  void warnOfUnseen(Consumer<String> notes) {
    unseen.forEach(
        text ->
            notes.accept(
                "warning: no row matches " + Words.quoted(text) + " of --where; " + choices()));
  }

  String choices() {
    return wanted.keySet().stream()
        .map(
            column ->
                column.quoted()
                    + " holds "
                    + Words.listed(new LinkedHashSet<>(layout.cells(column))))
        .collect(Collectors.joining("; "));
  }
}
