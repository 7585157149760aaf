package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.FeedHints.DecimalMark;
import dev.rampline.app.feed.table.DataTable;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.app.feed.words.QuantityProfile.Trait;
import dev.rampline.app.feed.words.ValueCell;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a column's values, and learns from them which mark is the decimal one. */
final class NumberReader {
  /** What weather services write in place of a missing value. */
  private static final Set<Double> MISSING =
      Set.of(-999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0, -9900.0, -99.9);

  private final DataTable table;
  private final TableColumn column;
  private final @Nullable DecimalMark stated;
  private @Nullable DecimalMark shown;
  private String shownBy = "";
  private @Nullable Numeral firstDoubtful;
  private String firstDoubtfulAt = "";
  private String firstGapLikeAt = "";

  NumberReader(DataTable table, TableColumn column, FeedHints hints) {
    this.table = table;
    this.column = column;
    stated = hints.decimal();
  }

  Reading read(TableRow row, TimeReader.When when, Quantity kind) {
    String text = ValueCell.of(column.cell(row)).number();
    Numeral number = Numeral.parse(text);
    if (number == null ? !Numeral.isGap(text) : !Double.isFinite(number.value())) {
      throw row.fault(Words.quoted(text) + " in column " + column.quoted() + " is not a number");
    }
    if (number == null || (marksGap(number) && !kind.input().isPrice())) {
      return new Reading(row.line(), when.day(), when.clock(), Double.NaN, null);
    }
    if (marksGap(number) && firstGapLikeAt.isEmpty()) {
      firstGapLikeAt = "line " + row.line() + ": " + Words.quoted(text);
    }
    if (number.doubtful() && firstDoubtful == null) {
      firstDoubtful = number;
      firstDoubtfulAt = "line " + row.line() + ": " + Words.quoted(text);
    } else if (!number.doubtful() && number.mark() != null) {
      learn(number.mark(), row, text);
    }
    return new Reading(
        row.line(),
        when.day(),
        when.clock(),
        number.value(),
        number.doubtful() ? number.mark() : null);
  }

  /** The decimal mark, once every row has been read. */
  DecimalMark decimalMark(Quantity kind, Consumer<String> notes) {
    DecimalMark known = stated != null ? stated : shown;
    if (known != null || firstDoubtful == null) {
      return known != null ? known : DecimalMark.POINT;
    }
    if (QuantityProfile.of(kind).has(Trait.BELOW_A_THOUSAND)) {
      return Objects.requireNonNull(firstDoubtful.mark());
    }
    List<DecimalMark> elsewhere =
        table.layout().sample().stream()
            .flatMap(row -> row.texts().stream())
            .map(Numeral::parse)
            .filter(number -> number != null && !number.doubtful())
            .map(Numeral::mark)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (elsewhere.size() == 1) {
      return elsewhere.get(0);
    }
    if (!table.commaSeparated()) {
      throw new BadInputException(
          firstDoubtfulAt
              + " could have a decimal mark or a thousands mark; give --decimal point or --decimal comma");
    }
    if (firstDoubtful.mark() == DecimalMark.COMMA) {
      notes.accept(
          firstDoubtfulAt + " is read with a thousands comma; --decimal comma reads it otherwise");
    }
    return DecimalMark.POINT;
  }

  /** Markets do clear at -99.9 and -999, so in a price those are not taken for gaps. */
  void warnOfGapLikePrice(Consumer<String> notes) {
    if (!firstGapLikeAt.isEmpty()) {
      notes.accept(
          "warning: " + firstGapLikeAt + " is read as a price; if it marks a gap, empty the cell");
    }
  }

  private static boolean marksGap(Numeral number) {
    return number.doubtful()
        ? number.value() == -999
        : number.value() < 0 && MISSING.contains(number.value());
  }

  private void learn(DecimalMark mark, TableRow row, String text) {
    if (stated != null && mark != stated) {
      throw row.fault(
          Words.quoted(text) + " does not fit --decimal " + stated.name().toLowerCase(Locale.ROOT));
    }
    if (shown == null) {
      shown = mark;
      shownBy = Words.quoted(text) + " on line " + row.line();
    } else if (shown != mark) {
      throw row.fault(Words.quoted(text) + " has another decimal mark than " + shownBy);
    }
  }
}
