package dev.rampline.streams;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.JsonText;
import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.SchemaId;
import java.io.IOException;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Reads the records of the input topics from plain JSON. Not API. */
public final class JsonRecords {
  /** Room for the longest forecast, written with all its digits. */
  public static final int MAX_BYTES = 2 << 20;

  private static final int MAX_DEPTH = 32;
  private static final String SYSTEM_FIELD = "system";

  /** White space, and the bytes of UTF-8's byte order mark. */
  private static final String LEADING_BYTES = " \t\r\n\u00ef\u00bb\u00bf";

  static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Avro can hold them too, and the check that both pass names the field.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  private JsonRecords() {}

  /** Whether a value is meant as JSON. Avro begins with a zero, or names its schema in a header. */
  public static boolean isJson(Headers headers, byte[] value) {
    Header schema = headers.lastHeader(SchemaId.VALUE_HEADER);
    if (schema != null && schema.value() != null) {
      return false;
    }
    for (byte each : value) {
      if (LEADING_BYTES.indexOf(Byte.toUnsignedInt(each)) < 0) {
        return each == '{' || each == '[';
      }
    }
    return false;
  }

  /**
   * Reads one object that has the field names of a record's schema.
   *
   * @param defaults for fields that are left out, before the schema's own
   * @throws BadInputException naming the field, or else the line and column
   */
  public static <T extends SpecificRecord> T read(
      Class<T> type, byte[] json, Map<String, ?> defaults) {
    if (json.length > MAX_BYTES) {
      throw new BadInputException(
          "the JSON holds " + json.length + " bytes; the limit is " + MAX_BYTES);
    }
    AvroSerdes.trustRecords();
    SpecificData model = SpecificData.getForClass(type);
    try (JsonParser parser = FACTORY.createParser(json)) {
      try {
        return type.cast(new JsonDecoding(parser, model).document(model.getSchema(type), defaults));
      } catch (JsonProcessingException malformed) {
        throw JsonText.fault(parser, malformed);
      }
    } catch (IOException undecodable) {
      throw new BadInputException("not valid JSON: it is not UTF-8");
    }
  }

  /** The system that an object names before any fault in its syntax; null if it names none. */
  static @Nullable String systemIn(byte[] json) {
    try (JsonParser parser = FACTORY.createParser(json, 0, Math.min(json.length, MAX_BYTES))) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        if (parser.nextToken() == JsonToken.VALUE_STRING && name.equals(SYSTEM_FIELD)) {
          return parser.getText();
        }
        parser.skipChildren();
      }
      return null;
    } catch (IOException malformed) {
      return null;
    }
  }

  /**
   * The other name of a text field that holds JSON, under which that JSON is given as it is: {@code
   * case} for {@code caseJson}. Any other field has only its own name.
   */
  public static String plainName(Schema.Field field) {
    return field.name().replaceFirst("(?<=.)Json$", "");
  }
}
