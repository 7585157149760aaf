package dev.rampline.streams;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.io.IOException;
import java.io.StringWriter;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.jspecify.annotations.Nullable;

/**
 * Builds one record from JSON, as its Avro schema directs. It stops at the first token that does
 * not fit, so it holds no more than the record does. A field that is null counts as left out.
 */
record JsonDecoding(JsonParser parser, SpecificData model) {
  /** Up to here a double holds every whole number. */
  private static final double LARGEST_EXACT = 0x1p53;

  private static final String A_TIME =
      "a time with its offset, such as \"2026-01-13T06:00:00Z\", or milliseconds since 1970";

  Object document(Schema schema, Map<String, ?> defaults) throws IOException {
    parser.nextToken();
    require(parser.isExpectedStartObjectToken(), "the JSON", "one object in { }");
    Object record = record(schema, "", defaults);
    if (parser.nextToken() != null) {
      throw new BadInputException("there is more text after the closing }");
    }
    return record;
  }

  private Object record(Schema schema, String prefix, Map<String, ?> defaults) throws IOException {
    Map<String, @Nullable Object> given = new HashMap<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      Schema.Field field = fieldNamed(name, schema, prefix);
      if (given.containsKey(field.name())) {
        throw new BadInputException(prefix + name + " is given twice");
      }
      parser.nextToken();
      given.put(field.name(), fieldValue(field, name, prefix + name));
    }
    IndexedRecord record = (IndexedRecord) model.newRecord(null, schema);
    for (Schema.Field field : schema.getFields()) {
      Object value = given.get(field.name());
      value = value != null ? value : defaults.get(field.name());
      record.put(field.pos(), value != null ? value : defaultOf(field, prefix));
    }
    return record;
  }

  private static Schema.Field fieldNamed(String name, Schema schema, String prefix) {
    Map<String, Schema.Field> fields = new LinkedHashMap<>();
    for (Schema.Field field : schema.getFields()) {
      fields.put(JsonRecords.plainName(field), field);
      fields.put(field.name(), field);
    }
    Schema.Field field = fields.get(name);
    if (field == null) {
      throw new BadInputException(
          "unknown field " + Words.quoted(prefix + name) + Words.hint(name, fields.keySet()));
    }
    return field;
  }

  private @Nullable Object fieldValue(Schema.Field field, String name, String place)
      throws IOException {
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return null;
    }
    return name.equals(field.name()) ? value(field.schema(), place) : objectAsText(place);
  }

  private @Nullable Object defaultOf(Schema.Field field, String prefix) {
    if (!field.hasDefaultValue()) {
      throw new BadInputException(prefix + JsonRecords.plainName(field) + " is missing");
    }
    return model.deepCopy(field.schema(), model.getDefaultValue(field));
  }

  private @Nullable Object value(Schema schema, String place) throws IOException {
    if (schema.getLogicalType() instanceof LogicalTypes.TimestampMillis) {
      return time(place);
    }
    return switch (schema.getType()) {
      case UNION -> optional(schema, place);
      case RECORD -> {
        require(parser.isExpectedStartObjectToken(), place, "an object in { }");
        yield record(schema, place + ".", Map.of());
      }
      case MAP -> map(schema.getValueType(), place);
      case ARRAY -> list(schema.getElementType(), place);
      case ENUM -> symbol(schema, place);
      case STRING -> text(place);
      case BOOLEAN -> {
        require(parser.currentToken().isBoolean(), place, "true or false");
        yield parser.getBooleanValue();
      }
      case INT -> (int) whole(place, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case LONG -> whole(place, Long.MIN_VALUE, Long.MAX_VALUE);
      case FLOAT -> (float) number(place);
      case DOUBLE -> number(place);
      case NULL, BYTES, FIXED -> throw new BadInputException(place + " cannot be given in JSON");
    };
  }

  /** The schemas' only unions are of null and one other type. */
  private @Nullable Object optional(Schema union, String place) throws IOException {
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return null;
    }
    List<Schema> types = union.getTypes();
    return value(types.get(types.get(0).isNullable() ? 1 : 0), place);
  }

  private Map<String, @Nullable Object> map(Schema values, String place) throws IOException {
    require(parser.isExpectedStartObjectToken(), place, "an object in { }");
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      String entry = place + " " + Words.quoted(key);
      if (entries.containsKey(key)) {
        throw new BadInputException(entry + " is given twice");
      }
      parser.nextToken();
      entries.put(key, value(values, entry));
    }
    return entries;
  }

  private List<@Nullable Object> list(Schema elements, String place) throws IOException {
    require(parser.isExpectedStartArrayToken(), place, "a list in [ ]");
    List<@Nullable Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(elements, place + "[" + items.size() + "]"));
    }
    return items;
  }

  private Object symbol(Schema schema, String place) throws IOException {
    String text = text(place);
    List<String> symbols = schema.getEnumSymbols();
    Optional<String> symbol = symbols.stream().filter(text::equalsIgnoreCase).findFirst();
    require(symbol.isPresent(), place, "one of " + Words.listed(symbols));
    return model.createEnum(symbol.orElseThrow(), schema);
  }

  private Instant time(String place) throws IOException {
    if (parser.currentToken().isNumeric()) {
      double millis = parser.getDoubleValue();
      require(Math.abs(millis) <= LARGEST_EXACT, place, A_TIME);
      return Instant.ofEpochMilli((long) Math.floor(millis));
    }
    try {
      return Instant.ofEpochMilli(
          OffsetDateTime.parse(parser.getText()).toInstant().toEpochMilli());
    } catch (DateTimeException | ArithmeticException notATime) {
      throw mismatch(place, A_TIME);
    }
  }

  /** Some languages write 60 as 60.0. */
  private long whole(String place, long least, long most) throws IOException {
    double rough = number(place);
    require(rough == Math.rint(rough), place, "a whole number");
    boolean exact =
        parser.isExpectedNumberIntToken()
            ? parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER
            : Math.abs(rough) <= LARGEST_EXACT;
    require(
        exact && rough >= (double) least && rough <= (double) most,
        place,
        "a whole number from " + least + " to " + most);
    return parser.getLongValue();
  }

  private double number(String place) throws IOException {
    require(parser.currentToken().isNumeric(), place, "a number");
    return parser.getDoubleValue();
  }

  private String text(String place) throws IOException {
    require(parser.hasToken(JsonToken.VALUE_STRING), place, "text in quotes");
    return parser.getText();
  }

  /** Without its layout, so that the same object is the same text. Numbers keep their spelling. */
  private String objectAsText(String place) throws IOException {
    require(parser.isExpectedStartObjectToken(), place, "an object in { }");
    StringWriter text = new StringWriter();
    try (JsonGenerator copy = JsonRecords.FACTORY.createGenerator(text)) {
      copy.copyCurrentEvent(parser);
      while (!copy.getOutputContext().inRoot()) {
        if (parser.nextToken().isNumeric()) {
          copy.writeNumber(parser.getText());
        } else {
          copy.copyCurrentEvent(parser);
        }
      }
    }
    return text.toString();
  }

  private void require(boolean fits, String place, String expected) throws IOException {
    if (!fits) {
      throw mismatch(place, expected);
    }
  }

  private BadInputException mismatch(String place, String expected) throws IOException {
    String found =
        switch (requireNonNullElse(parser.currentToken(), JsonToken.NOT_AVAILABLE)) {
          case NOT_AVAILABLE -> "empty";
          case START_OBJECT -> "an object";
          case START_ARRAY -> "a list";
          case VALUE_STRING -> "the text " + Words.quoted(parser.getText());
          default -> parser.getText();
        };
    return new BadInputException(place + " must be " + expected + ", not " + found);
  }
}
