package dev.rampline.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Provisioning;
import dev.rampline.app.testing.Http;
import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.RegistryClient;
import dev.rampline.schemas.SetpointKey;
import dev.rampline.streams.Topic;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that each release itself wrote in its data folder still open. */
class ReleasedDataFolderTest {
  @TempDir Path copy;

  static List<Path> folders() throws IOException {
    return list(Path.of("src", "test", "resources", "releases")).stream()
        .map(release -> release.resolve("data-folder"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("folders")
  void theInstanceKeepsItsNameAndFindsKafkasFiles(Path released) throws IOException {
    try (DataFolder folder = openCopyOf(released)) {
      Path root = copy.toRealPath();

      assertThat(folder.instanceId())
          .isEqualTo(Files.readString(released.resolve("instance-id")).strip());
      assertThat(folder.brokerLogs()).isEqualTo(root.resolve("kafka"));
      assertThat(folder.state("a-B_1")).isEqualTo(root.resolve("state").resolve("a-B_1"));
    }
  }

  /** Each record in the broker's logs names its schema by id. */
  @ParameterizedTest
  @MethodSource("folders")
  void schemasKeepTheirIdsOnceTodaysAreAdded(Path released) throws IOException {
    JsonNode versions = new ObjectMapper().readTree(released.resolve("schemas.json").toFile());
    assertThat(versions).isNotEmpty();
    try (DataFolder folder = openCopyOf(released)) {
      try (EmbeddedRegistry registry = new EmbeddedRegistry(folder, 0)) {
        registerTodays(client(registry));
      }
      try (EmbeddedRegistry restarted = new EmbeddedRegistry(folder, 0)) {
        RegistryClient client = client(restarted);
        for (JsonNode version : versions) {
          int id = version.get("id").asInt();
          Schema schema = new Schema.Parser().parse(version.get("schema").asText());

          assertThat(client.schema(id)).isEqualTo(schema);
          assertThat(client.idOf(version.get("subject").asText(), schema)).isEqualTo(id);
        }
      }
    }
  }

  /** A key holds its schema's id, so under another it would not replace the unit's old setpoint. */
  @ParameterizedTest
  @MethodSource("folders")
  void setpointKeysKeepTheirBytes(Path released) throws IOException {
    try (DataFolder folder = openCopyOf(released);
        EmbeddedRegistry registry = new EmbeddedRegistry(folder, 0)) {
      String latest = registry.url() + "/subjects/rampline.setpoints-key/versions/latest";
      int id = Http.get(latest).json().path("id").asInt();
      Connection connection = Connection.to("", registry.url());

      Provisioning.registerSchemas(connection);
      byte[] key =
          AvroSerdes.forKeys(SetpointKey.class, connection.settings())
              .serializer()
              .serialize(Topic.SETPOINTS.topicName(), new SetpointKey("a", "G1"));

      assertThat(ByteBuffer.wrap(key).getInt(1)).isEqualTo(id).isPositive();
    }
  }

  @ParameterizedTest
  @MethodSource("folders")
  void everySchemaIsServedByTheGuidThatConfluentWouldGiveIt(Path released) throws Exception {
    try (DataFolder folder = openCopyOf(released);
        EmbeddedRegistry registry = new EmbeddedRegistry(folder, 0)) {
      for (JsonNode version : new ObjectMapper().readTree(copy.resolve("schemas.json").toFile())) {
        String text = version.get("schema").asText();
        byte[] md5 = MessageDigest.getInstance("MD5").digest(text.getBytes(StandardCharsets.UTF_8));
        String guid =
            Http.get(registry.url() + "/schemas/ids/" + version.get("id"))
                .json()
                .path("guid")
                .asText();

        assertThat(guid.replace("-", "")).isEqualTo(HexFormat.of().formatHex(md5));
        assertThat(
                Http.get(registry.url() + "/schemas/guids/" + guid).json().path("schema").asText())
            .isEqualTo(text);
      }
    }
  }

  private static void registerTodays(RegistryClient client) {
    for (Topic topic : Topic.values()) {
      client.register(topic.subject(), topic.schema());
      if (topic.keySchema() != null) {
        client.register(topic.topicName() + "-key", topic.keySchema());
      }
    }
  }

  private static RegistryClient client(EmbeddedRegistry registry) {
    return new RegistryClient(Map.of(RegistryClient.URL, registry.url()));
  }

  private DataFolder openCopyOf(Path released) throws IOException {
    for (Path file : list(released)) {
      Files.copy(file, copy.resolve(file.getFileName()));
    }
    return DataFolder.lasting(copy);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
