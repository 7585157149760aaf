package dev.rampline.schemas;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.jspecify.annotations.NullMarked;

/** What Avro's compiler adds to the schema of a class. To a registry it makes another schema. */
@NullMarked
final class JavaProperties {
  private static final ObjectMapper JSON = new ObjectMapper();

  private JavaProperties() {}

  /** The schema as its {@code .avsc} file has it, with its docs and defaults. */
  static Schema without(Schema schema) {
    try {
      JsonNode tree = JSON.readTree(schema.toString());
      strip(tree);
      return new Schema.Parser().parse(tree.toString());
    } catch (JsonProcessingException error) {
      throw new UncheckedIOException(error);
    }
  }

  private static void strip(JsonNode node) {
    if (node instanceof ObjectNode type) {
      type.remove(GenericData.STRING_PROP);
    }
    node.forEach(JavaProperties::strip);
  }
}
