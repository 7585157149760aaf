package dev.rampline.app.feed;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table.
 *
 * @param index counted from 0
 * @param title its name, with what the header's other rows say about it
 */
record Column(int index, String name, String title) {
  String cell(Row row) {
    return row.cell(index);
  }

  boolean mentions(Pattern words) {
    return words.matcher(Names.words(title)).find();
  }

  /** The unit in its title. A name like F or W is only a name. */
  @Nullable Measure measure() {
    return Measure.in(name.length() == 1 ? title.substring(1) : title);
  }

  boolean isNamed(Pattern words) {
    return words.matcher(Names.words(name)).matches();
  }

  String quoted() {
    return name.isEmpty() ? "#" + (index + 1) : Words.quoted(name);
  }

  static String listed(List<Column> columns) {
    return Words.listed(columns.stream().map(Column::quoted).toList());
  }

  /** The columns that a user's text names: exactly if any does, and else ever more loosely. */
  static List<Column> matching(String text, List<Column> columns) {
    String key = Names.key(text);
    List<Predicate<Column>> readings =
        List.of(
            column -> column.name().equals(Names.plain(text)),
            column -> text.equals("#" + (column.index() + 1)),
            column -> column.name().equalsIgnoreCase(Names.plain(text)),
            column ->
                !key.isEmpty()
                    && (Names.key(column.name()).equals(key)
                        || Names.key(column.title()).equals(key)),
            column ->
                !key.isEmpty() && Names.key(column.name().replaceFirst("[(\\[].*", "")).equals(key),
            column ->
                !key.isEmpty()
                    && (" " + Names.words(column.title()) + " ")
                        .contains(" " + Names.words(text) + " "));
    return readings.stream()
        .map(reading -> columns.stream().filter(reading).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The one column that a flag's text names. */
  static Column named(String flag, String text, List<Column> columns) {
    List<Column> found = matching(text, columns);
    if (found.isEmpty()) {
      throw new BadInputException(
          flag
              + " "
              + Words.quoted(text)
              + " matches no column; the columns are "
              + listed(columns));
    }
    if (found.size() > 1) {
      throw new BadInputException(
          flag
              + " "
              + Words.quoted(text)
              + " matches "
              + listed(found)
              + "; give the whole name, or its place, like '#"
              + (found.get(0).index() + 1)
              + "'");
    }
    return found.get(0);
  }
}
