package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.Names;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Weighs a column that was picked by its name or unit against others that could hold the same. */
final class RivalColumns {
  /** Words that leave a name meaning the whole of its quantity. */
  private static final Pattern WHOLE =
      Pattern.compile(
          "total|gesamt|system|national|actual|forecast|gross|grid|electric(al|ity)?|power|energy|in|[kmg]?wh?(th)?");

  /** A column that is more than this many times another is something else, and not its whole. */
  private static final int MOST_PARTS = 30;

  private RivalColumns() {}

  /** Asks if the choice looks like a part of another column, and else warns that there was one. */
  static void check(
      Quantity kind,
      TableColumn chosen,
      List<TableColumn> possible,
      Layout layout,
      Consumer<String> notes) {
    List<TableColumn> rivals =
        possible.stream()
            .filter(column -> !column.equals(chosen) && isRival(kind, column))
            .filter(
                column ->
                    layout.sample().size() == 1
                        || layout.cells(column).stream().distinct().count() > 1)
            .toList();
    if (rivals.isEmpty()) {
      return;
    }
    QuantityProfile profile = QuantityProfile.of(kind);
    if (profile.measure().dimension() == Measure.Dimension.POWER && isQualified(chosen, profile)) {
      List<TableColumn> wholes =
          rivals.stream().filter(rival -> couldBePart(chosen, rival, layout)).toList();
      if (!wholes.isEmpty()) {
        throw new BadInputException(
            "column "
                + chosen.quoted()
                + " may be only a part of "
                + QuantityNames.name(kind)
                + ", as "
                + TableColumn.listed(wholes)
                + (wholes.size() == 1 ? " is" : " are")
                + " larger in every row; pick one with --column");
      }
    }
    notes.accept(
        "warning: column "
            + chosen.quoted()
            + " is taken for "
            + QuantityNames.name(kind)
            + " over "
            + TableColumn.listed(rivals)
            + "; --column picks another");
  }

  /** A weather file is full of other things, so there only a column in the same unit competes. */
  private static boolean isRival(Quantity kind, TableColumn column) {
    return kind.input().isPrice()
        || column.measure() != null
        || (QuantityProfile.of(kind).measure().dimension() == Measure.Dimension.POWER
            && !column.unitText().statesUnit());
  }

  /** Whether its name says more than the quantity, as "Scotland demand" does. */
  private static boolean isQualified(TableColumn column, QuantityProfile profile) {
    return Arrays.stream(Names.words(column.name()).split(" "))
        .anyMatch(
            word ->
                word.startsWith("residu")
                    || (!profile.isNamedIn(word) && !WHOLE.matcher(word).matches()));
  }

  private static boolean couldBePart(TableColumn part, TableColumn whole, Layout layout) {
    double[] ratios =
        layout.sample().stream()
            .mapToDouble(row -> value(whole, row) / value(part, row))
            .filter(Double::isFinite)
            .toArray();
    return ratios.length > 0
        && Arrays.stream(ratios).allMatch(ratio -> ratio > 1 && ratio <= MOST_PARTS);
  }

  private static double value(TableColumn column, TableRow row) {
    Numeral number = Numeral.parse(column.cell(row));
    return number == null ? Double.NaN : number.value();
  }
}
