package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedLimits;
import dev.rampline.model.BadInputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of delimited text. */
final class CsvRows implements Iterator<TableRow> {
  private final CSVFormat format;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int line = 1;

  /** The parser holds a whole row, so one that never ends would fill the heap. */
  private long readSinceLastRow;

  CsvRows(Reader text, char delimiter) throws IOException {
    format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != ' ')
            .setTrailingData(true)
            .get();
    parser = format.parse(watched(text));
    records = parser.iterator();
  }

  @Override
  public boolean hasNext() {
    try {
      return records.hasNext();
    } catch (UncheckedIOException error) {
      if (error.getCause() instanceof CSVException) {
        throw new BadInputException("line " + line + ": a quote is never closed");
      }
      throw error;
    }
  }

  @Override
  public TableRow next() {
    TableRow row = new TableRow(line, cells(records.next()));
    readSinceLastRow = 0;
    line = (int) parser.getCurrentLineNumber() + 1;
    return row;
  }

  private Reader watched(Reader text) {
    return new FilterReader(text) {
      @Override
      public int read(char[] buffer, int from, int length) throws IOException {
        if (readSinceLastRow > FeedLimits.ROW_CHARACTERS) {
          throw FeedLimits.past(
                  FeedLimits.ROW_CHARACTERS, "characters in a row or an unclosed quote")
              .within("line " + line);
        }
        int read = super.read(buffer, from, length);
        readSinceLastRow += read;
        return read;
      }
    };
  }

  private List<String> cells(CSVRecord record) {
    List<String> cells = Arrays.asList(record.values());
    String delimiter = format.getDelimiterString();
    if (delimiter.equals(" ")) {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
    return cells.size() == 1 && cells.get(0).contains(delimiter) ? unwrapped(cells) : cells;
  }

  /** A spreadsheet that took a whole line for one cell saves it inside one pair of quotes. */
  private List<String> unwrapped(List<String> line) {
    try (CSVParser inner = CSVParser.parse(line.get(0), format)) {
      return inner.iterator().next().toList();
    } catch (IOException | UncheckedIOException justText) {
      return line;
    }
  }
}
