package dev.rampline.schemas;

import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.NullMarked;

/** How a record names its schema: by a number or by a GUID. Not API. */
@NullMarked
public record SchemaId(boolean isGuid, String text) {
  public static final String KEY_HEADER = "__key_schema_id";
  public static final String VALUE_HEADER = "__value_schema_id";

  /** The schema of a record's value; empty if it names none. */
  public static Optional<SchemaId> ofValue(Headers headers, byte[] value) {
    try {
      return Optional.of(WireFormat.of(headers.lastHeader(VALUE_HEADER), value).schemaId());
    } catch (SerializationException notFramed) {
      return Optional.empty();
    }
  }

  static SchemaId of(int number) {
    return new SchemaId(false, Integer.toString(number));
  }

  static SchemaId of(UUID guid) {
    return new SchemaId(true, guid.toString());
  }

  static String header(boolean isKey) {
    return isKey ? KEY_HEADER : VALUE_HEADER;
  }

  /** Where the registry serves it. */
  String path() {
    return (isGuid ? "/schemas/guids/" : "/schemas/ids/") + text;
  }

  @Override
  public String toString() {
    return (isGuid ? "schema GUID " : "schema id ") + text;
  }
}
