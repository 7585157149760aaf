package dev.rampline.app.feed.table;

import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.MeasureText;
import dev.rampline.app.feed.words.Names;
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
public record TableColumn(int index, String name, String title) {
  public String cell(TableRow row) {
    return row.cell(index);
  }

  public boolean mentions(Pattern words) {
    return words.matcher(Names.words(title)).find();
  }

  /** The unit in its title. A name like F or W is only a name. */
  public MeasureText unitText() {
    return MeasureText.read(name.length() == 1 ? title.substring(1) : title);
  }

  public @Nullable Measure measure() {
    return unitText().measure();
  }

  public boolean isNamed(Pattern words) {
    return words.matcher(Names.words(name)).matches();
  }

  public String quoted() {
    return name.isEmpty() ? "#" + (index + 1) : Words.quoted(name);
  }

  public static String listed(List<TableColumn> columns) {
    return Words.listed(columns.stream().map(TableColumn::quoted).toList());
  }

  /** The columns that a user's text names: exactly if any does, and else ever more loosely. */
  public static List<TableColumn> matching(String text, List<TableColumn> columns) {
    String key = Names.key(text);
    List<Predicate<TableColumn>> readings =
        List.of(
            column -> column.name().equals(Names.plain(text)),
            column -> text.equals("#" + (column.index() + 1)),
            column -> column.name().equalsIgnoreCase(Names.plain(text)),
            column -> column.name().endsWith("." + text),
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
  public static TableColumn named(String flag, String text, List<TableColumn> columns) {
    List<TableColumn> found = matching(text, columns);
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
