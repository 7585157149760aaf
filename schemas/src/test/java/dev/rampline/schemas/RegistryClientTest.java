package dev.rampline.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryClientTest {
  private static final Schema SCHEMA = Setpoint.getClassSchema();

  private FakeRegistry registry;

  @BeforeEach
  void start() throws IOException {
    registry = new FakeRegistry();
    registry.hold(1, SCHEMA);
  }

  @AfterEach
  void stop() {
    registry.close();
  }

  @ParameterizedTest
  @CsvSource({
    "basic.auth.user.info, ann:secret, Basic YW5uOnNlY3JldA==",
    "schema.registry.basic.auth.user.info, ann:secret, Basic YW5uOnNlY3JldA==",
    "bearer.auth.token, abc.def, Bearer abc.def"
  })
  void signsInUnderConfluentsSettingNames(String setting, String value, String header) {
    new RegistryClient(Map.of(RegistryClient.URL, registry.url(), setting, value)).schema(1);

    assertThat(registry.authorization).isEqualTo(header);
  }

  @Test
  void takesCredentialsFromTheAddressAndKeepsThemOutOfErrors() {
    registry.answer("/schemas/ids/1", 401, "{\"error_code\": 401}");
    String url = registry.url().replace("//", "//ann:secret@") + "/";

    assertThatThrownBy(() -> new RegistryClient(Map.of(RegistryClient.URL, url)).schema(1))
        .hasMessageContaining(registry.url() + " (HTTP 401: check the registry credentials)")
        .hasMessageNotContaining("secret");
    assertThat(registry.authorization).isEqualTo("Basic YW5uOnNlY3JldA==");
  }

  @ParameterizedTest
  @CsvSource({
    "500, {\"error_code\": 50001}",
    "429, {\"error_code\": 42901}",
    "403, {\"error_code\": 40301}",
    "404, <html>no such backend</html>",
    "200, <html>please sign in</html>",
    "200, {}"
  })
  void whatIsNotTheRegistrysVerdictIsAnOutage(int status, String body) {
    registry.answer("/schemas/ids/1", status, body);

    assertThatThrownBy(() -> new RegistryClient(registry.settings()).schema(1))
        .isInstanceOf(RegistryUnavailableException.class);
  }

  @Test
  void triesTheNextAddressWhenOneIsDown() throws IOException {
    try (FakeRegistry down = new FakeRegistry()) {
      down.answer("/schemas/ids/1", 503, "");
      RegistryClient client =
          new RegistryClient(Map.of(RegistryClient.URL, down.url() + ", " + registry.url()));

      assertThat(client.schema(1)).isEqualTo(SCHEMA);
    }
  }

  @Test
  void followsReferencesToOtherSchemas() {
    registry.answer(
        "/subjects/a%20part/versions/3",
        200,
        """
        {"schema": "{\\"type\\": \\"fixed\\", \\"name\\": \\"Part\\", \\"size\\": 4}"}
        """);
    registry.answer(
        "/schemas/ids/2",
        200,
        """
        {"schema": "{\\"type\\": \\"array\\", \\"items\\": \\"Part\\"}",
         "references": [{"name": "Part", "subject": "a part", "version": 3}]}
        """);

    Schema schema = new RegistryClient(registry.settings()).schema(2);

    assertThat(schema.getElementType().getFixedSize()).isEqualTo(4);
  }

  @Test
  void aSchemaOfAnotherFormatIsTheRecordsFault() {
    registry.answer("/schemas/ids/2", 200, "{\"schemaType\": \"PROTOBUF\", \"schema\": \"\"}");

    assertThatThrownBy(() -> new RegistryClient(registry.settings()).schema(2))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("PROTOBUF schema, not Avro");
  }

  @ParameterizedTest
  @ValueSource(strings = {"registry:8081", "ftp://registry", "http://ann:my secret@registry"})
  void refusesAnAddressThatIsNotHttpWithoutQuotingIt(String url) {
    assertThatThrownBy(() -> new RegistryClient(Map.of(RegistryClient.URL, url)))
        .isInstanceOf(ConfigException.class)
        .hasMessage("the schema registry's address must look like http://HOST:PORT");
  }
}
