package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.FeedLimits;
import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.json.JsonTables;
import dev.rampline.app.feed.table.DataTable;
import dev.rampline.app.feed.table.DelimitedText;
import dev.rampline.app.feed.table.Workbooks;
import dev.rampline.app.feed.text.FeedFile;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.TextFile;
import dev.rampline.model.internal.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Reads the time series in a publisher's or a user's table, in CSV, JSON or xlsx. Not API. */
public final class FeedReader {
  private static final int START_CHARACTERS = 1 << 16;
  private static final Pattern MARKUP = Pattern.compile("(?s)\\s*<(\\?xml|!|[a-zA-Z].*(</|/>))");
  private static final Pattern HTML = Pattern.compile("(?i)<(html|table)\\b");

  /** The rows of a JSON file are numbered as records, since all may be on one line. */
  private static final Pattern LINE = Pattern.compile("(?<![\\w\"])line(?=s? \\d)");

  private FeedReader() {}

  /**
   * Reads the whole file, or fails as a whole.
   *
   * @param notes takes a line for each thing understood or left out, once the file has been read
   * @throws BadInputException naming the file, the cause and any flag that settles it
   */
  public static List<TimeSeries> read(Path file, FeedHints hints, Consumer<String> notes) {
    Set<String> lines = new LinkedHashSet<>();
    try (FeedFile source = new FeedFile(file, hints.encoding())) {
      List<TimeSeries> feeds = feeds(source, hints, lines::add);
      lines.forEach(line -> notes.accept(Words.printable(file.getFileName() + ": " + line)));
      return feeds;
    } catch (IOException error) {
      throw TextFile.unreadable(error).within(file.toString());
    } catch (UncheckedIOException error) {
      throw TextFile.unreadable(Objects.requireNonNull(error.getCause())).within(file.toString());
    } catch (BadInputException error) {
      throw error.within(file.toString());
    }
  }

  private static List<TimeSeries> feeds(FeedFile source, FeedHints hints, Consumer<String> notes)
      throws IOException {
    if (ReadableWorkbook.isOOXMLZipHeader(source.signature())) {
      return fromWorkbook(source.file(), hints, notes);
    }
    if (ReadableWorkbook.isOLE2Header(source.signature())) {
      throw new BadInputException(
          "is an old .xls or a password-protected workbook; save it as xlsx or CSV");
    }
    String start = source.start(START_CHARACTERS);
    requireTable(start);
    String doubt = source.encodingDoubt();
    if (doubt != null) {
      notes.accept("warning: " + doubt);
    }
    try {
      return JsonTables.isJson(start)
          ? fromJson(source, hints, notes)
          : fromText(source, hints, notes);
    } catch (BadInputException error) {
      throw doubt == null ? error : new BadInputException(error.getMessage() + "; also, " + doubt);
    }
  }

  private static void requireTable(String start) {
    if (MARKUP.matcher(start).lookingAt()) {
      throw new BadInputException(
          "is "
              + (HTML.matcher(start).find() ? "an HTML page" : "XML")
              + ", which is not read; get the data as CSV, JSON or xlsx");
    }
    long controls = start.chars().filter(c -> c > 0 && c < '\t').count();
    if (start.startsWith("%PDF") || controls > 1 + start.length() / 100) {
      throw new BadInputException(
          "is not text, but a binary format such as PDF, Parquet, NetCDF or GRIB; get the data as CSV, JSON or xlsx");
    }
  }

  private static List<TimeSeries> fromText(FeedFile source, FeedHints hints, Consumer<String> notes)
      throws IOException {
    DataTable table = DelimitedText.read(source, hints);
    boolean keepsEveryRow =
        hints.where().isEmpty()
            && (table.layout().column(Channels.KIND) == null
                || (hints.kind() == null && hints.source() == null));
    int limit = keepsEveryRow ? FeedLimits.rows() : FeedLimits.LINES;
    if (source.hasMoreLinesThan(Math.min(FeedLimits.LINES, limit + DataTable.SAMPLE_ROWS))) {
      throw FeedLimits.tooManyRows(limit);
    }
    return new Interpreter(table, hints, notes).feeds();
  }

  private static List<TimeSeries> fromJson(FeedFile source, FeedHints hints, Consumer<String> notes)
      throws IOException {
    DataTable table = JsonTables.read(source, hints, notes);
    try {
      return new Interpreter(table, hints, note -> notes.accept(byRecord(note))).feeds();
    } catch (BadInputException error) {
      throw new BadInputException(byRecord(String.valueOf(error.getMessage())));
    }
  }

  private static String byRecord(String message) {
    return LINE.matcher(message).replaceAll("record");
  }

  private static List<TimeSeries> fromWorkbook(Path file, FeedHints hints, Consumer<String> notes) {
    try (ReadableWorkbook workbook = Workbooks.open(file)) {
      return new Interpreter(new Workbooks(workbook).table(hints, notes), hints, notes).feeds();
    } catch (BadInputException error) {
      throw error;
    } catch (IOException | RuntimeException error) {
      // The library reports damage with whatever exception it happens to meet.
      throw new BadInputException(
          "is a zip archive but not a readable xlsx workbook ("
              + error.getMessage()
              + "); unpack it, or save it again");
    }
  }
}
