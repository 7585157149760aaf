package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.FeedLimits;
import dev.rampline.app.feed.text.FeedFile;
import dev.rampline.model.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Finds the table in a text file, by trying each delimiter on its first lines. */
public final class DelimitedText {
  /** Rarer first: a file that parses with both semicolons and commas has decimal commas. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');

  private static final int SAMPLE_CHARACTERS = 4 * FeedLimits.ROW_CHARACTERS;

  private DelimitedText() {}

  public static DataTable read(FeedFile source, FeedHints hints) throws IOException {
    String sample = source.start(SAMPLE_CHARACTERS);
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
      Layout layout = Layout.find(Epw.withHeader(firstRows(sample, delimiter)), hints);
      // Split at its spaces, a lone column of dates and times would pass for a table.
      if (layout == null || (delimiter == ' ' && !layout.hasValues())) {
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
    Iterator<TableRow> rows = new CsvRows(source.text(), mostRows == 0 ? likeliest(sample) : best);
    List<TableRow> first = new ArrayList<>();
    DataTable.takeSample(rows, first);
    DataTable table = DataTable.find(first, rows, best == ',', hints);
    if (table == null) {
      throw NoTable.among(first);
    }
    return table;
  }

  /** Where none gives dated rows: the one that gives most rows with numbers, to find out why. */
  private static char likeliest(String sample) throws IOException {
    char best =
        DELIMITERS.stream()
            .filter(delimiter -> sample.indexOf(delimiter) >= 0)
            .findFirst()
            .orElse(',');
    long most = 0;
    for (char delimiter : DELIMITERS) {
      long rows = firstRows(sample, delimiter).stream().filter(NoTable::hasFigures).count();
      if (rows > most && (delimiter != ' ' || rows > 2 * most)) {
        best = delimiter;
        most = rows;
      }
    }
    return best;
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
