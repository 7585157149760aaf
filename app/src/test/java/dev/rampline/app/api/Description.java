package dev.rampline.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.rampline.app.testing.Http;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The OpenAPI document, as a judge of requests and answers. */
final class Description {
  private static final String JSON_SCHEMA = "/content/application~1json/schema";

  private final JsonNode document;
  private final Map<JsonNode, JsonSchema> compiled = new ConcurrentHashMap<>();

  Description(JsonNode document) {
    this.document = document;
  }

  JsonNode document() {
    return document;
  }

  /** Such as "GET /systems", with whether it needs the token. */
  Map<String, Boolean> operations() {
    Map<String, Boolean> operations = new HashMap<>();
    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      path.getValue().properties().stream()
          .filter(method -> method.getValue().has("responses"))
          .forEach(
              method ->
                  operations.put(
                      method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(),
                      method.getValue().has("security")));
    }
    return operations;
  }

  void requireAllowsBody(String method, String path, String body) {
    requireValid(operation(method, path).at("/requestBody" + JSON_SCHEMA), body);
  }

  void requireAllowsAnswer(String method, String path, Http answer) {
    JsonNode operation = operation(method, path);
    if (operation.isMissingNode()) {
      assertThat(answer.status()).as("undescribed %s %s", method, path).isIn(404, 405);
      return;
    }
    JsonNode response = operation.at("/responses/" + answer.status());
    assertThat(response.isMissingNode())
        .as("undescribed %s of %s %s", answer, method, path)
        .isFalse();
    JsonNode resolved =
        response.has("$ref") ? document.at(response.get("$ref").asText().substring(1)) : response;
    requireValid(resolved.at(JSON_SCHEMA), answer.body());
  }

  private JsonNode operation(String method, String path) {
    return document.get("paths").properties().stream()
        .filter(described -> path.matches(described.getKey().replaceAll("\\{\\w+}", "[^/]+")))
        .map(described -> described.getValue().path(method.toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElse(document.path("nothing"));
  }

  private void requireValid(JsonNode schema, String json) {
    assertThat(compiled.computeIfAbsent(schema, this::compile).validate(json, InputFormat.JSON))
        .isEmpty();
  }

  private JsonSchema compile(JsonNode schema) {
    ObjectNode root = schema.deepCopy();
    root.set("components", document.get("components"));
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(root);
  }
}
