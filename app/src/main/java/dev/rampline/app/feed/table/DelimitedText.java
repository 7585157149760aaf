package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.model.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;

/** Finds the table in a text file, by trying each delimiter on its first lines. */
public final class DelimitedText {
  /** Rarer first: a file that parses with both semicolons and commas has decimal commas. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');

  private static final int SAMPLE_CHARACTERS = 1 << 20;

  private DelimitedText() {}

  public static DataTable read(BufferedReader text, FeedHints hints) throws IOException {
    String sample = peek(text);
    if (sample.isBlank()) {
      throw new BadInputException("is empty");
    }
    char best = 0;
    int mostRows = 0;
    boolean hasValues = false;
    for (char delimiter : DELIMITERS) {
      if (sample.indexOf(delimiter) < 0 || (delimiter == ' ' && mostRows > 0)) {
        continue;
      }
      Layout layout = Layout.find(firstRows(sample, delimiter), hints);
      if (layout == null) {
        continue;
      }
      // A bar in a cell like "BZN|FR" also gives dated rows, but none with a value.
      boolean valued = layout.hasValues();
      if (valued == hasValues ? layout.sample().size() > mostRows : valued) {
        best = delimiter;
        mostRows = layout.sample().size();
        hasValues = valued;
      }
      if (hasValues && mostRows > DataTable.SAMPLE_ROWS / 2) {
        break;
      }
    }
    DataTable table =
        mostRows == 0 ? null : DataTable.find(new CsvRows(text, best), best == ',', hints);
    if (table == null) {
      throw DataTable.notFound();
    }
    return table;
  }

  private static String peek(BufferedReader text) throws IOException {
    CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARACTERS);
    text.mark(SAMPLE_CHARACTERS + 1);
    int read = 0;
    while (read >= 0 && sample.hasRemaining()) {
      read = text.read(sample);
    }
    text.reset();
    return sample.flip().toString();
  }

  private static List<TableRow> firstRows(String sample, char delimiter) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    try {
      DataTable.takeSample(new CsvRows(new StringReader(sample), delimiter), rows);
      return rows;
    } catch (BadInputException wrongDelimiterOrCutShort) {
      return rows;
    }
  }
}
