package dev.rampline.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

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

  private static final int MOST_VERSIONS = 50;

  private final RegistryHttp http;

  /** One version of a subject. Older registries give no GUID. */
  record Version(int number, int id, @Nullable UUID guid, Schema schema) {}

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

  /**
   * The id of a schema that is already a version of the subject, as it is or else without the Java
   * properties that a generated class adds to it.
   */
  public int idOf(String subject, Schema schema) {
    try {
      return idFrom(pathOf(subject), subject, schema);
    } catch (SerializationException notAsItIs) {
      Schema portable = JavaProperties.without(schema);
      if (portable.equals(schema)) {
        throw notAsItIs;
      }
      return idFrom(pathOf(subject), subject, portable);
    }
  }

  public Schema schema(int id) {
    return schema(SchemaId.of(id));
  }

  /**
   * The schema that a record names. Some registries deny an id they do not know just as they deny
   * lost credentials, and the subject of the record's topic tells the two apart.
   */
  Schema schema(SchemaId id, String subject) {
    try {
      return schema(id);
    } catch (RegistryUnavailableException error) {
      if (!RegistryHttp.isDenial(error)) {
        throw error;
      }
    }
    requireAccess(subject);
    try {
      // Once more, since access may have come back only just now.
      return schema(id);
    } catch (RegistryUnavailableException error) {
      throw RegistryHttp.isDenial(error)
          ? new UnknownSchemaException(
              id, "the registry denies it, though it answers for " + subject, error)
          : error;
    }
  }

  /** The subject's newest versions that are Avro, oldest first; none if there is no subject. */
  List<Version> versions(String subject) {
    String path = pathOf(subject) + "/versions";
    List<Integer> numbers = new ArrayList<>();
    try {
      http.get(path).forEach(number -> numbers.add(number.asInt()));
    } catch (SerializationException noSubject) {
      return List.of();
    }
    return numbers.stream()
        .sorted()
        .skip(Math.max(0, numbers.size() - MOST_VERSIONS))
        .flatMap(number -> version(path, number).stream())
        .toList();
  }

  private Optional<Version> version(String path, int number) {
    try {
      JsonNode entry = http.get(path + "/" + number);
      UUID guid = entry.hasNonNull("guid") ? UUID.fromString(entry.path("guid").asText()) : null;
      return Optional.of(new Version(number, entry.path("id").asInt(), guid, parse(entry)));
    } catch (SerializationException | AvroRuntimeException | IllegalArgumentException unusable) {
      return Optional.empty();
    }
  }

  /** Requires that we may read the subject, and its latest schema by id. */
  private void requireAccess(String subject) {
    try {
      int id = http.get(pathOf(subject) + "/versions/latest").path("id").asInt();
      http.get(SchemaId.of(id).path());
    } catch (SerializationException noSubject) {
      // The registry tells that only to those it lets in.
    } catch (RegistryUnavailableException error) {
      throw new RegistryUnavailableException(
          "subject " + subject + ": " + error.getMessage(), error);
    }
  }

  private Schema schema(SchemaId id) {
    try {
      return parse(http.get(id.path()));
    } catch (SerializationException | AvroRuntimeException error) {
      throw new UnknownSchemaException(id, error.getMessage(), error);
    }
  }

  private Schema parse(JsonNode entry) {
    return parse(entry, new Schema.Parser(), new HashSet<>());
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
