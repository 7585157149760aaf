package dev.rampline.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Provisioning;
import dev.rampline.app.testing.Child;
import dev.rampline.app.testing.Http;
import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.RegistryClient;
import dev.rampline.streams.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serde;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

/** What Rampline and its clients expect of any registry that serves Confluent's API. */
abstract class RegistryContract {
  static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";

  private String subject;
  private RegistryClient client;
  private Schema first;
  private Schema withDefaultedField;
  private Schema withRequiredField;

  abstract String url();

  @BeforeEach
  void nameASubjectAfterTheTest(TestInfo test) {
    subject = test.getTestMethod().orElseThrow().getName();
    client = new RegistryClient(Map.of(RegistryClient.URL, url()));
    first = fields().endRecord();
    withDefaultedField = fields().optionalString("note").endRecord();
    withRequiredField = fields().requiredString("note").endRecord();
  }

  @Test
  void aRegisteredSchemaIsFoundByItsIdAndByItsText() {
    int id = client.register(subject, first);

    assertThat(client.schema(id)).isEqualTo(first);
    assertThat(client.idOf(subject, first)).isEqualTo(id);
    assertThat(get("/subjects").json()).extracting(JsonNode::asText).contains(subject);
  }

  @Test
  void registeringASchemaAgainAddsNoVersion() {
    int id = client.register(subject, first);

    assertThat(client.register(subject, first)).isEqualTo(id);
    assertThat(versions()).containsExactly(1);
  }

  @Test
  void aCompatibleSchemaBecomesTheLatestVersion() {
    int firstId = client.register(subject, first);
    int secondId = client.register(subject, withDefaultedField);

    JsonNode latest = get("/subjects/" + subject + "/versions/latest").json();
    assertThat(versions()).containsExactly(1, 2);
    assertThat(latest.path("subject").asText()).isEqualTo(subject);
    assertThat(latest.path("version").asInt()).isEqualTo(2);
    assertThat(latest.path("id").asInt()).isEqualTo(secondId).isNotEqualTo(firstId);
    assertThat(new Schema.Parser().parse(latest.path("schema").asText()))
        .isEqualTo(withDefaultedField);
    assertThat(get("/subjects/" + subject + "/versions/1").json().path("id").asInt())
        .isEqualTo(firstId);
  }

  @Test
  void aSchemaThatCannotReadOldRecordsIsRefused() {
    client.register(subject, first);

    assertThat(post("/subjects/" + subject + "/versions", withRequiredField.toString()).status())
        .isEqualTo(409);
    assertThatThrownBy(() -> client.register(subject, withRequiredField))
        .isInstanceOf(SerializationException.class)
        .hasMessageStartingWith("subject " + subject);
    assertThat(versions()).containsExactly(1);
  }

  @Test
  void compatibilityCanBeAskedWithoutRegistering() {
    client.register(subject, first);
    String path = "/compatibility/subjects/" + subject + "/versions/latest";

    assertThat(post(path, withDefaultedField.toString()).json().path("is_compatible").asText())
        .isEqualTo("true");
    assertThat(post(path, withRequiredField.toString()).json().path("is_compatible").asText())
        .isEqualTo("false");
    assertThat(versions()).containsExactly(1);
  }

  @Test
  void whatIsUnknownIsAVerdictAndNotAnOutage() {
    assertThat(get("/subjects/" + subject + "/versions/latest").status()).isEqualTo(404);
    client.register(subject, first);

    assertThat(get("/subjects/" + subject + "/versions/9").status()).isEqualTo(404);
    assertThatThrownBy(() -> client.schema(Integer.MAX_VALUE))
        .isInstanceOf(SerializationException.class);
    assertThatThrownBy(() -> client.idOf(subject, withDefaultedField))
        .isInstanceOf(SerializationException.class);
  }

  @Test
  void textThatIsNoSchemaIsRefused() {
    assertThat(post("/subjects/" + subject + "/versions", "{\"type\": \"nothing\"}").status())
        .isEqualTo(422);
  }

  @Test
  void everyTopicsSchemaRegistersAsItsFileHasItAndCarriesRecords() throws IOException {
    Provisioning.registerSchemas(Connection.to("", url()));
    Serde<Forecast> serde = AvroSerdes.forValues(Forecast.class, Map.of(RegistryClient.URL, url()));
    Forecast forecast = new Forecast("a", "W1", Instant.EPOCH, 15, List.of(7.5), null, null);
    String topic = Topic.WIND_SPEED.topicName();

    byte[] record = serde.serializer().serialize(topic, forecast);

    assertThat(serde.deserializer().deserialize(topic, record)).isEqualTo(forecast);
    for (Topic each : Topic.values()) {
      Path file =
          Path.of("..", "schemas", "src", "main", "avro", each.schema().getName() + ".avsc");
      assertThat(client.schema(client.idOf(each.subject(), each.schema())))
          .hasToString(new Schema.Parser().parse(file.toFile()).toString());
    }
  }

  @Test
  void confluentsPythonClientRegistersAndLooksUp() {
    String script =
        """
        import sys
        from confluent_kafka.schema_registry import Schema, SchemaRegistryClient
        url, subject, text = sys.argv[1:]
        SchemaRegistryClient({"url": url}).register_schema(subject, Schema(text, "AVRO"))
        print(SchemaRegistryClient({"url": url}).get_latest_version(subject).schema_id)
        """;
    try (Child python = Child.python("-c", script, url(), subject, first.toString())) {
      assertThat(client.schema(Integer.parseInt(python.result().strip()))).isEqualTo(first);
    }
  }

  private SchemaBuilder.FieldAssembler<Schema> fields() {
    return SchemaBuilder.record(subject).fields().requiredDouble("mw");
  }

  private List<Integer> versions() {
    return get("/subjects/" + subject + "/versions")
        .json()
        .valueStream()
        .map(JsonNode::asInt)
        .toList();
  }

  private Http get(String path) {
    return Http.get(url() + path);
  }

  Http post(String path, String schema) {
    String body = JsonNodeFactory.instance.objectNode().put("schema", schema).toString();
    return Http.send("POST", url() + path, MEDIA_TYPE, body);
  }
}
