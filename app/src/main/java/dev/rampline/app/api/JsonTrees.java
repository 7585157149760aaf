package dev.rampline.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rampline.streams.JsonRecords;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;

/** Turns Avro records into plain JSON: no wrappers around optional values, and times as text. */
final class JsonTrees {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private JsonTrees() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static ObjectNode ofRecord(IndexedRecord record) {
    ObjectNode fields = object();
    for (Schema.Field field : record.getSchema().getFields()) {
      Object value = record.get(field.pos());
      String name = JsonRecords.plainName(field);
      fields.set(name, name.equals(field.name()) ? of(value) : parse(value.toString()));
    }
    return fields;
  }

  static JsonNode of(@Nullable Object value) {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      return NullNode.getInstance();
    }
    if (value instanceof IndexedRecord record) {
      return ofRecord(record);
    }
    if (value instanceof Map<?, ?> entries) {
      ObjectNode object = object();
      entries.forEach((key, item) -> object.set(key.toString(), of(item)));
      return object;
    }
    if (value instanceof List<?> items) {
      return MAPPER.createArrayNode().addAll(items.stream().map(JsonTrees::of).toList());
    }
    if (value instanceof Double number) {
      // Adding zero turns -0.0 into 0.0.
      return MAPPER.getNodeFactory().numberNode(number + 0.0);
    }
    return value instanceof Number || value instanceof Boolean
        ? MAPPER.valueToTree(value)
        : MAPPER.getNodeFactory().textNode(value.toString());
  }

  static ObjectNode parse(String object) {
    try {
      return (ObjectNode) MAPPER.readTree(object.getBytes(UTF_8));
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  /** On one line, since line breaks in text are escaped. */
  static byte[] bytes(JsonNode tree) {
    return tree.toString().getBytes(UTF_8);
  }
}
