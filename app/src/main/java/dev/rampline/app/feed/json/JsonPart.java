package dev.rampline.app.feed.json;

import dev.rampline.app.feed.json.JsonItem.Fields;
import dev.rampline.app.feed.json.JsonItem.Items;
import dev.rampline.app.feed.json.JsonItem.Text;
import dev.rampline.app.feed.table.DataTable;
import dev.rampline.app.feed.text.FeedFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A place in a document that has the shape of a table: a list of records, or parallel lists.
 *
 * @param path the fields that lead to it, like {@code days.hours}
 * @param lists one list of records under an empty name, or lists of one length by their names
 * @param envelope the texts in the objects around it, the innermost prevailing
 * @param complete false if it lies in a list that was too long to keep, where more like it may be
 */
record JsonPart(
    String path, Map<String, Items> lists, Map<String, String> envelope, boolean complete) {
  static List<JsonPart> allIn(Items documents) {
    List<JsonPart> parts = new ArrayList<>();
    collect(documents, "", Map.of(), true, parts);
    return parts;
  }

  int size() {
    return lists.values().iterator().next().size();
  }

  boolean isRecords() {
    return lists.containsKey("");
  }

  /** Its first rows, each as cells by name. */
  List<Map<String, String>> sample() {
    int kept = lists.values().stream().mapToInt(list -> list.first().size()).min().orElseThrow();
    return rows(
            lists.keySet(), list -> list.first().iterator(), Math.min(kept, DataTable.SAMPLE_ROWS))
        .toList();
  }

  /** All its rows. Of parallel lists, only those that are named are read. */
  Iterator<Map<String, String>> rows(Collection<String> names, FeedFile source) {
    return rows(names, list -> JsonItemReader.itemsOf(list, source), size()).iterator();
  }

  private Stream<Map<String, String>> rows(
      Collection<String> names, Function<Items, Iterator<JsonItem>> open, int count) {
    Map<String, Iterator<JsonItem>> cursors = new LinkedHashMap<>();
    lists.forEach(
        (name, list) -> {
          if (isRecords() || names.contains(name)) {
            cursors.put(name, open.apply(list));
          }
        });
    return IntStream.range(0, count).mapToObj(n -> next(cursors));
  }

  private static Map<String, String> next(Map<String, Iterator<JsonItem>> cursors) {
    Iterator<JsonItem> records = cursors.get("");
    if (records != null) {
      return records.next().cells();
    }
    Map<String, String> row = new LinkedHashMap<>();
    cursors.forEach(
        (name, items) ->
            row.put(
                name, items.next() instanceof Text text ? text.cell() : "(a list or an object)"));
    return row;
  }

  private static void collect(
      JsonItem node,
      String path,
      Map<String, String> around,
      boolean complete,
      List<JsonPart> parts) {
    if (node instanceof Items list) {
      int at = parts.size();
      list.first().forEach(item -> collect(item, path, around, complete && list.isWhole(), parts));
      // A lone object that wraps a table, or that is the whole file, is an envelope and no record.
      if (list.holds(Fields.class)
          && (list.size() > 1 || (parts.size() == at && list.offset() >= 0))) {
        parts.add(at, new JsonPart(path, Map.of("", list), around, complete));
      }
    } else if (node instanceof Fields fields && listsIn(fields).findAny().isPresent()) {
      Map<String, String> envelope = new LinkedHashMap<>(around);
      Map<String, JsonItem> facts = new LinkedHashMap<>(fields.byName());
      facts.values().removeIf(JsonPart::mayHoldTable);
      envelope.putAll(new Fields(facts).cells());
      Map<Integer, Map<String, Items>> byLength = new LinkedHashMap<>();
      fields
          .byName()
          .forEach(
              (name, field) -> {
                if (field instanceof Items list
                    && list.holds(Text.class)
                    && !list.holds(Fields.class)
                    && !name.isEmpty()) {
                  byLength
                      .computeIfAbsent(list.size(), size -> new LinkedHashMap<>())
                      .put(name, list);
                } else {
                  collect(
                      field, path.isEmpty() ? name : path + "." + name, envelope, complete, parts);
                }
              });
      byLength.values().forEach(lists -> parts.add(new JsonPart(path, lists, envelope, complete)));
    }
  }

  /** The facts beside another table are about that one. */
  private static boolean mayHoldTable(JsonItem node) {
    return listsIn(node).limit(2).count() > 1
        || listsIn(node).anyMatch(list -> list.holds(Fields.class));
  }

  private static Stream<Items> listsIn(JsonItem node) {
    if (node instanceof Fields fields) {
      return fields.byName().values().stream().flatMap(JsonPart::listsIn);
    }
    return node instanceof Items list ? Stream.of(list) : Stream.of();
  }
}
