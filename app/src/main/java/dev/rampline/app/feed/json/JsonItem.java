package dev.rampline.app.feed.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON value, of whose lists only the first items may have been kept. */
sealed interface JsonItem {
  /** A string, number or boolean as a cell would hold it; null is empty. */
  record Text(String cell) implements JsonItem {}

  record Fields(Map<String, JsonItem> byName) implements JsonItem {}

  /**
   * A list.
   *
   * @param first the items that were kept
   * @param offset of its opening bracket in characters; -1 for the file's sequence of documents
   */
  record Items(List<JsonItem> first, int size, long offset) implements JsonItem {
    boolean isWhole() {
      return first.size() == size;
    }

    boolean holds(Class<? extends JsonItem> type) {
      return !first.isEmpty() && first.stream().anyMatch(type::isInstance);
    }
  }

  /** Its texts by their dotted path, such as {@code main.temp}. Lists are left out. */
  default Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>();
    addCells("", this, cells);
    return cells;
  }

  private static void addCells(String path, JsonItem node, Map<String, String> cells) {
    if (node instanceof Text text && !path.isEmpty()) {
      cells.put(path, text.cell());
    } else if (node instanceof Fields fields) {
      fields
          .byName()
          .forEach(
              (name, field) -> addCells(path.isEmpty() ? name : path + "." + name, field, cells));
    }
  }
}
