package dev.rampline.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.net.URLEncoder;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.NullMarked;

/**
 * A client of Confluent's schema registry API, safe to share between threads. It caches nothing.
 *
 * <p>Every call throws {@link RegistryUnavailableException} when the registry gives no verdict, and
 * {@link SerializationException} when its verdict is no.
 */
@NullMarked
public final class RegistryClient {
  /** The setting that holds the registry's addresses, separated by commas. */
  public static final String URL = "schema.registry.url";

  private final RegistryHttp http;

  /**
   * Takes {@link #URL} and, where needed, {@code basic.auth.user.info}, {@code bearer.auth.token}
   * and the stores under {@code schema.registry.ssl.}. Other settings are ignored.
   */
  public RegistryClient(Map<String, ?> settings) {
    http = new RegistryHttp(new RegistrySettings(settings));
  }

  /** Adds a schema to a subject, unless it is there already, and returns its id. */
  public int register(String subject, Schema schema) {
    return idFrom(pathOf(subject) + "/versions", subject, schema);
  }

  /** The id of a schema that is already a version of the subject. */
  public int idOf(String subject, Schema schema) {
    return idFrom(pathOf(subject), subject, schema);
  }

  public Schema schema(int id) {
    try {
      return parse(http.get("/schemas/ids/" + id), new Schema.Parser(), new HashSet<>());
    } catch (SerializationException | AvroRuntimeException error) {
      throw new SerializationException(
          "unknown schema id " + id + ": " + error.getMessage(), error);
    }
  }

  private int idFrom(String path, String subject, Schema schema) {
    JsonNode body = JsonNodeFactory.instance.objectNode().put("schema", schema.toString());
    try {
      JsonNode id = http.post(path, body).path("id");
      if (!id.isInt()) {
        throw new RegistryUnavailableException("the schema registry's answer has no id", null);
      }
      return id.intValue();
    } catch (SerializationException error) {
      throw new SerializationException("subject " + subject + ": " + error.getMessage(), error);
    }
  }

  private Schema parse(JsonNode entry, Schema.Parser parser, Set<String> parsedReferences) {
    String type = entry.path("schemaType").asText("AVRO");
    if (!type.equals("AVRO")) {
      throw new SerializationException("it is a " + type + " schema, not Avro");
    }
    if (!entry.path("schema").isTextual()) {
      throw new RegistryUnavailableException("the schema registry's answer has no schema", null);
    }
    for (JsonNode reference : entry.path("references")) {
      String path =
          pathOf(reference.path("subject").asText())
              + "/versions/"
              + reference.path("version").asInt();
      if (parsedReferences.add(path)) {
        parse(http.get(path), parser, parsedReferences);
      }
    }
    return parser.parse(entry.path("schema").asText());
  }

  private static String pathOf(String subject) {
    return "/subjects/" + URLEncoder.encode(subject, UTF_8).replace("+", "%20");
  }
}
