package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.table.DelimitedText;
import dev.rampline.app.feed.table.Workbooks;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.TextFile;
import dev.rampline.model.internal.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** Reads the time series in a publisher's or a user's table, in CSV or xlsx. Not API. */
public final class FeedReader {
  private static final int SIGNATURE_BYTES = 8;

  private FeedReader() {}

  /**
   * Reads the whole file, or fails as a whole.
   *
   * @param notes takes a line for each thing understood or left out, once the file has been read
   * @throws BadInputException naming the file, the cause and any flag that settles it
   */
  public static List<TimeSeries> read(Path file, FeedHints hints, Consumer<String> notes) {
    Set<String> lines = new LinkedHashSet<>();
    try {
      List<TimeSeries> feeds = feeds(file, hints, lines::add);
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

  private static List<TimeSeries> feeds(Path file, FeedHints hints, Consumer<String> notes)
      throws IOException {
    try (PushbackInputStream bytes =
        new PushbackInputStream(Files.newInputStream(file), SIGNATURE_BYTES)) {
      byte[] start = bytes.readNBytes(SIGNATURE_BYTES);
      bytes.unread(start);
      byte[] signature = Arrays.copyOf(start, SIGNATURE_BYTES);
      if (ReadableWorkbook.isOOXMLZipHeader(signature)) {
        return fromWorkbook(file, hints, notes);
      }
      if (ReadableWorkbook.isOLE2Header(signature)) {
        throw new BadInputException(
            "is an old .xls or a password-protected workbook; save it as xlsx or CSV");
      }
      boolean gzipped = signature[0] == 0x1f && signature[1] == (byte) 0x8b;
      try (BufferedReader text = TextFile.decode(gzipped ? new GZIPInputStream(bytes) : bytes)) {
        return new Interpreter(DelimitedText.read(text, hints), hints, notes).feeds();
      }
    }
  }

  private static List<TimeSeries> fromWorkbook(Path file, FeedHints hints, Consumer<String> notes) {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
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
