package dev.rampline.app.feed.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.rampline.app.feed.FeedLimits;
import dev.rampline.app.feed.json.JsonItem.Fields;
import dev.rampline.app.feed.json.JsonItem.Items;
import dev.rampline.app.feed.json.JsonItem.Text;
import dev.rampline.app.feed.table.DataTable;
import dev.rampline.app.feed.text.FeedFile;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads JSON values into a bounded amount of memory, by keeping only the start of long lists. */
final class JsonItemReader {
  private static final int MAX_DEPTH = 100;

  /** Past this many values a list keeps only {@link #FEWEST_ITEMS}. */
  static final int AMPLE_VALUES = 300_000;

  private static final int MAX_VALUES = 600_000;
  private static final int FEWEST_ITEMS = 4;

  /** A text counts as one more value for each so many characters. */
  private static final int CHARACTERS_PER_VALUE = 40;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(FeedLimits.ROW_CHARACTERS)
                  .build())
          .build();

  private final JsonParser parser;
  private final int maxItems;
  private int values;
  private int recordLists;

  private JsonItemReader(JsonParser parser, int maxItems) {
    this.parser = parser;
    this.maxItems = maxItems;
  }

  /** Checks the whole file, and gives its documents: one, or one to a line. */
  static Items outline(FeedFile source, int maxItems) throws IOException {
    try (JsonParser parser = JSON.createParser(source.text())) {
      try {
        return new JsonItemReader(parser, maxItems).items(-1);
      } catch (JsonProcessingException error) {
        throw invalid(error, parser.currentLocation());
      }
    }
  }

  /** Every item of a list in the outline, read from the file again if need be. */
  static Iterator<JsonItem> itemsOf(Items list, FeedFile source) {
    if (list.isWhole()) {
      return list.first().iterator();
    }
    try {
      Reader text = source.text();
      long skipped = text.skip(Math.max(0, list.offset()));
      JsonParser parser = JSON.createParser(text);
      if (list.offset() >= 0
          && (skipped != list.offset() || parser.nextToken() != JsonToken.START_ARRAY)) {
        throw new BadInputException("changed while it was being read");
      }
      JsonItemReader reader = new JsonItemReader(parser, FeedLimits.LINES);
      return IntStream.rangeClosed(1, list.size())
          .mapToObj(n -> reader.next(n == list.size()))
          .iterator();
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private JsonItem next(boolean last) {
    try {
      values = 0;
      parser.nextToken();
      JsonItem node = value();
      if (last) {
        parser.close();
      }
      return node;
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private JsonItem value() throws IOException {
    if (++values > MAX_VALUES) {
      throw FeedLimits.past(MAX_VALUES, "values outside its long lists");
    }
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      return fields();
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      return items(parser.currentTokenLocation().getCharOffset());
    }
    String text = parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText();
    values += text.length() / CHARACTERS_PER_VALUE;
    Numeral number =
        parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT) && text.length() <= "-999.999".length()
            ? Numeral.parse(text)
            : null;
    // With an exponent, 1.234 cannot be mistaken for a number with a thousands point.
    return new Text(number != null && number.doubtful() ? text + "E0" : text);
  }

  private Fields fields() throws IOException {
    Map<String, JsonItem> byName = new LinkedHashMap<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      if (byName.size() == FeedLimits.COLUMNS) {
        throw FeedLimits.past(FeedLimits.COLUMNS, "fields in one object");
      }
      values += name.length() / CHARACTERS_PER_VALUE;
      parser.nextToken();
      if (byName.put(name, value()) != null) {
        throw new BadInputException("an object has the field " + Words.quoted(name) + " twice");
      }
    }
    return new Fields(byName);
  }

  private Items items(long offset) throws IOException {
    List<JsonItem> first = new ArrayList<>();
    int size = 0;
    boolean keeps = true;
    for (JsonToken token = parser.nextToken();
        token != null && token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      if (++size > maxItems) {
        throw FeedLimits.tooManyRows(maxItems);
      }
      if (keeps) {
        int listsBefore = recordLists;
        first.add(value());
        // A list of days that each hold a list of hours is no use in part.
        boolean wanted = size < DataTable.SAMPLE_ROWS || recordLists > listsBefore;
        keeps = size < FEWEST_ITEMS || (wanted && values < AMPLE_VALUES);
      } else {
        parser.skipChildren();
      }
    }
    Items items = new Items(first, size, offset);
    recordLists += size > 1 && items.holds(Fields.class) ? 1 : 0;
    return items;
  }

  private static BadInputException invalid(JsonProcessingException error, JsonLocation at) {
    String place = "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
    if (error instanceof StreamConstraintsException) {
      return new BadInputException(
          place
              + "the JSON is past a limit: "
              + MAX_DEPTH
              + " levels of nesting, or the length of one value");
    }
    return new BadInputException(
        place
            + "not valid JSON: "
            + error.getOriginalMessage().replaceFirst("(?s)(: | \\((start|for) ).*", ""));
  }
}
