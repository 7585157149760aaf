package dev.rampline.model.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.rampline.model.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Parses one JSON object into maps, lists, strings, doubles and booleans. It uses Jackson's parser
 * alone, which starts in a fraction of the time its object mapper needs.
 */
public final class JsonText {
  /** Stands for JSON's null. */
  public static final Object NULL = new Object();

  private static final int MAX_DEPTH = 32;
  private static final int MAX_CHARACTERS = 512 << 20;
  private static final int MAX_TEXT_CHARACTERS = 100_000;

  public static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Accepted here so that the field's own check can name the unit they belong to.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxDocumentLength(MAX_CHARACTERS)
                  .maxStringLength(MAX_TEXT_CHARACTERS)
                  .build())
          .build();

  private JsonText() {}

  /** Reads a file with {@code reader}, and puts the file's name before any fault. */
  public static <T> T read(Path file, Function<JsonInput, T> reader) {
    try (Reader text = TextFile.open(file)) {
      return reader.apply(parse(text));
    } catch (IOException error) {
      throw TextFile.unreadable(error).within(file.toString());
    } catch (BadInputException error) {
      throw error.within(file.toString());
    }
  }

  public static JsonInput parse(Reader text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      try {
        return document(parser);
      } catch (JsonProcessingException error) {
        throw fault(parser, error);
      }
    } catch (IOException error) {
      throw TextFile.unreadable(error);
    }
  }

  /** A parser's complaint in plain words, with its line and column. */
  public static BadInputException fault(JsonParser parser, JsonProcessingException error) {
    if (error instanceof StreamConstraintsException) {
      return at(parser, "too large: " + error.getOriginalMessage().replaceAll(", from `.*`", ""));
    }
    return at(
        Objects.requireNonNullElse(error.getLocation(), parser.currentLocation()),
        "not valid JSON: " + withoutJargon(error.getOriginalMessage()));
  }

  private static JsonInput document(JsonParser parser) throws IOException {
    JsonToken first = parser.nextToken();
    if (first == null) {
      throw new BadInputException("is empty");
    }
    if (first != JsonToken.START_OBJECT) {
      throw at(parser, "expected a JSON object, which starts with {");
    }
    JsonInput root = new JsonInput(object(parser));
    if (hasMore(parser)) {
      throw at(parser, "there is more text after the closing }");
    }
    return root;
  }

  private static boolean hasMore(JsonParser parser) throws IOException {
    try {
      return parser.nextToken() != null;
    } catch (JsonProcessingException notEvenJson) {
      return true;
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> NULL;
      default -> parser.getText();
    };
  }

  private static Map<String, Object> object(JsonParser parser) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      if (fields.containsKey(name)) {
        throw at(parser, Words.quoted(name) + " is given twice");
      }
      parser.nextToken();
      fields.put(name, value(parser));
    }

    return fields;
  }

  private static List<Object> array(JsonParser parser) throws IOException {
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(parser));
    }
    return items;
  }

  private static String withoutJargon(String message) {
    return message.replaceAll(
        " \\((for \\w+ starting|start marker|not recognized|code \\d+)[^()]*(\\([^()]*\\)[^()]*)?\\)|: enable `.*",
        "");
  }

  private static BadInputException at(JsonParser parser, String fault) {
    return at(parser.currentLocation(), fault);
  }

  private static BadInputException at(JsonLocation place, String fault) {
    return new BadInputException(
        "line " + place.getLineNr() + ", column " + place.getColumnNr() + ": " + fault);
  }
}
