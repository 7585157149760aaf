package dev.rampline.app.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.rampline.app.embedded.SchemaStore.Version;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.avro.Schema;

/** The part of Confluent's registry API that producers and consumers use. */
final class RegistryApi {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final List<String> BEFORE_A_PARAMETER =
      List.of("subjects", "versions", "ids", "guids", "config");

  /** Avro's parser and checker recurse, so a schema must first pass this. */
  private static final ObjectMapper SHALLOW =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(100).build())
              .build());

  private final SchemaStore store;

  RegistryApi(SchemaStore store) {
    this.store = store;
  }

  JsonNode answer(String method, String rawPath, JsonNode body) {
    List<String> path =
        Arrays.stream(rawPath.split("/"))
            .filter(part -> !part.isEmpty())
            .map(part -> URLDecoder.decode(part.replace("+", "%2B"), UTF_8))
            .toList();
    return switch (method + " " + route(path)) {
      case "GET /" -> JSON.objectNode();
      case "GET /schemas/types" -> JSON.arrayNode().add("AVRO");
      case "GET /schemas/ids/*" -> schemaOf(store.withId(number(path.get(2))));
      case "GET /schemas/guids/*" -> schemaOf(store.withGuid(path.get(2)));
      case "GET /subjects" -> subjects();
      case "POST /subjects/*" -> described(lookUp(path.get(1), schemaIn(body)));
      case "GET /subjects/*/versions" -> versionNumbers(path.get(1));
      case "POST /subjects/*/versions" -> idsOf(store.register(path.get(1), schemaIn(body)));
      case "GET /subjects/*/versions/*" -> described(version(path.get(1), path.get(3)));
      case "GET /subjects/*/versions/*/schema" -> bare(version(path.get(1), path.get(3)));
      case "POST /compatibility/subjects/*/versions" ->
          compatibility(schemaIn(body), version(path.get(2), "latest"));
      case "POST /compatibility/subjects/*/versions/*" ->
          compatibility(schemaIn(body), version(path.get(2), path.get(4)));
      case "GET /config", "GET /config/*" ->
          JSON.objectNode().put("compatibilityLevel", "BACKWARD");
      case "PUT /config", "PUT /config/*" -> keepBackward(body);
      default ->
          throw new RegistryError(
              method.equals("DELETE") ? 405 : 404,
              "the embedded registry does not serve " + method + " " + rawPath);
    };
  }

  /** The path with a star in place of each subject, version and id. */
  private static String route(List<String> path) {
    StringBuilder route = new StringBuilder();
    String previous = "";
    for (String part : path) {
      previous = BEFORE_A_PARAMETER.contains(previous) ? "*" : part;
      route.append('/').append(previous);
    }
    return path.isEmpty() ? "/" : route.toString();
  }

  private JsonNode subjects() {
    ArrayNode names = JSON.arrayNode();
    store.subjects().forEach(names::add);
    return names;
  }

  private JsonNode versionNumbers(String subject) {
    ArrayNode numbers = JSON.arrayNode();
    versionsOf(subject).forEach(version -> numbers.add(version.version()));
    return numbers;
  }

  private static JsonNode schemaOf(Optional<Version> found) {
    Version version =
        found.orElseThrow(
            () -> new RegistryError(RegistryError.SCHEMA_NOT_FOUND, "schema not found"));
    return JSON.objectNode().put("guid", version.guid()).put("schema", version.schema());
  }

  private static JsonNode idsOf(Version version) {
    return JSON.objectNode().put("id", version.id()).put("guid", version.guid());
  }

  private static JsonNode described(Version version) {
    return version.toJson().put("guid", version.guid());
  }

  private Version lookUp(String subject, Schema schema) {
    versionsOf(subject);
    return store
        .find(subject, schema)
        .orElseThrow(() -> new RegistryError(RegistryError.SCHEMA_NOT_FOUND, "schema not found"));
  }

  private Version version(String subject, String which) {
    List<Version> versions = versionsOf(subject);
    long number = which.equals("latest") || which.equals("-1") ? versions.size() : number(which);
    if (number < 1) {
      throw new RegistryError(
          RegistryError.INVALID_VERSION, "a version is a number from 1, or \"latest\"");
    }
    if (number > versions.size()) {
      throw new RegistryError(RegistryError.VERSION_NOT_FOUND, "version " + number + " not found");
    }
    return versions.get((int) number - 1);
  }

  private List<Version> versionsOf(String subject) {
    List<Version> versions = store.versionsOf(subject);
    if (versions.isEmpty()) {
      throw new RegistryError(RegistryError.SUBJECT_NOT_FOUND, "subject " + subject + " not found");
    }
    return versions;
  }

  private static JsonNode bare(Version version) {
    return JSON.rawValueNode(new RawValue(version.schema()));
  }

  private static JsonNode compatibility(Schema schema, Version with) {
    List<String> faults = SchemaStore.incompatibilities(schema, with);
    ObjectNode verdict = JSON.objectNode().put("is_compatible", faults.isEmpty());
    faults.forEach(verdict.putArray("messages")::add);
    return verdict;
  }

  private static JsonNode keepBackward(JsonNode body) {
    if (!body.path("compatibility").asText().equals("BACKWARD")) {
      throw new RegistryError(
          RegistryError.INVALID_COMPATIBILITY, "the embedded registry enforces only BACKWARD");
    }
    return JSON.objectNode().put("compatibility", "BACKWARD");
  }

  private static Schema schemaIn(JsonNode body) {
    if (!body.path("schemaType").asText("AVRO").equals("AVRO")
        || !body.path("references").isEmpty()) {
      throw new RegistryError(
          RegistryError.INVALID_SCHEMA,
          "the embedded registry takes only Avro schemas without references");
    }
    try {
      String text = body.path("schema").asText();
      SHALLOW.readTree(text);
      return new Schema.Parser().parse(text);
    } catch (JacksonException | RuntimeException error) {
      throw new RegistryError(
          RegistryError.INVALID_SCHEMA, "invalid schema: " + error.getMessage());
    }
  }

  /** A whole number, or 0 for anything else. */
  private static long number(String text) {
    return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
  }
}
