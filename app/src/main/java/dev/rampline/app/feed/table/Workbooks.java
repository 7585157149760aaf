package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.time.Serials;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Finds the table in an xlsx workbook, and spells its cells as a text file would. */
public final class Workbooks {
  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[(?!h+])[^]]*]|\\\\.|general", Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE_OR_TIME = Pattern.compile("[ydhYDH]");

  /** Days from the 1900 system's day 0 to the 1904 system's. */
  private static final int DAYS_TO_1904 = 1462;

  private final ReadableWorkbook workbook;
  private final Map<String, Boolean> showsTimeByFormat = new HashMap<>();

  public Workbooks(ReadableWorkbook workbook) {
    this.workbook = workbook;
  }

  public DataTable table(FeedHints hints, Consumer<String> notes) throws IOException {
    List<Sheet> sheets = sheets(hints.sheet());
    for (Sheet sheet : sheets) {
      DataTable table = DataTable.find(sheet.openStream().map(this::row).iterator(), false, hints);
      if (table != null) {
        if (sheets.size() > 1) {
          notes.accept(
              "reading sheet " + Words.quoted(sheet.getName()) + "; --sheet picks another");
        }
        return table;
      }
    }
    throw DataTable.notFound();
  }

  private List<Sheet> sheets(@Nullable String name) {
    if (name == null) {
      return workbook
          .getSheets()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .toList();
    }
    List<Sheet> named =
        workbook.getSheets().filter(sheet -> sheet.getName().equalsIgnoreCase(name)).toList();
    if (named.isEmpty()) {
      throw new BadInputException(
          "has no sheet "
              + Words.quoted(name)
              + Words.hint(name, workbook.getSheets().map(Sheet::getName).toList()));
    }
    return named;
  }

  private TableRow row(org.dhatim.fastexcel.reader.Row cells) {
    return new TableRow(cells.getRowNum(), cells.stream().map(this::text).toList());
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal exact)) {
      return cell.getText();
    }
    double number = exact.doubleValue();
    if (showsTime(cell.getDataFormatString()) && number >= 0 && number < Serials.LAST_DAY) {
      return number < 2
          ? Serials.clock(number)
          : Serials.stamp(number + (workbook.isDate1904() ? DAYS_TO_1904 : 0));
    }
    // With an exponent, 1.234 cannot be mistaken for a number with a thousands point.
    String digits =
        number == (long) number ? Long.toString((long) number) : Double.toString(number);
    return digits.contains(".") && !digits.contains("E") ? digits + "E0" : digits;
  }

  private boolean showsTime(@Nullable String format) {
    return format != null
        && showsTimeByFormat.computeIfAbsent(
            format,
            code -> DATE_OR_TIME.matcher(FORMAT_LITERALS.matcher(code).replaceAll("")).find());
  }
}
