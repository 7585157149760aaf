package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.FeedLimits;
import dev.rampline.app.feed.time.Serials;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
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

  private static final long MAX_SHEET_BYTES = 1_000_000_000;

  private final ReadableWorkbook workbook;
  private final Map<String, Boolean> showsTimeByFormat = new HashMap<>();

  public Workbooks(ReadableWorkbook workbook) {
    this.workbook = workbook;
  }

  /** Opens a workbook, unless the sizes of its parts show it to be past the limits. */
  public static ReadableWorkbook open(Path file) throws IOException {
    boolean styled = false;
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry part : zip.stream().toList()) {
        String name = part.getName().toLowerCase(Locale.ROOT);
        styled |= name.matches(".*styles\\d*\\.xml");
        if (name.contains("sharedstrings") && part.getSize() > FeedLimits.workbookTextBytes()) {
          throw FeedLimits.pastMemory(FeedLimits.workbookTextBytes(), "bytes of text cells");
        }
        if (part.getSize() > MAX_SHEET_BYTES) {
          throw FeedLimits.past(MAX_SHEET_BYTES, "bytes in a sheet when unpacked");
        }
      }
    }
    // Asked for the formats of a workbook that has none, the library fails.
    return new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
  }

  public DataTable table(FeedHints hints, Consumer<String> notes) throws IOException {
    List<Sheet> sheets = sheets(hints.sheet());
    List<TableRow> fullest = List.of();
    for (Sheet sheet : sheets) {
      Iterator<TableRow> rows = rows(sheet);
      List<TableRow> first = new ArrayList<>();
      DataTable.takeSample(rows, first);
      DataTable table = DataTable.find(first, rows, false, hints);
      if (table != null) {
        if (sheets.size() > 1) {
          notes.accept(
              "reading sheet " + Words.quoted(sheet.getName()) + "; --sheet picks another");
        }
        return table;
      }
      fullest = first.size() > fullest.size() ? first : fullest;
    }
    throw NoTable.among(fullest);
  }

  private Iterator<TableRow> rows(Sheet sheet) throws IOException {
    return sheet.openStream().map(this::row).iterator();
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
