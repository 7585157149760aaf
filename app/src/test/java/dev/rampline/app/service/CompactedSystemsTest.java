package dev.rampline.app.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.kafka.SystemsSweeper;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.RawRecords;
import dev.rampline.app.testing.TestCluster;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.SystemRecords;
import dev.rampline.streams.Topic;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Systems whose ids were written in several ways, after a real broker has compacted the topic. */
class CompactedSystemsTest {
  private static final String SYSTEMS = Topic.SYSTEMS.topicName();

  private Connection connection;
  private RawRecords raw;

  @Test
  void whatWasRemovedOrReplacedUnderAnotherKeyDoesNotComeBack(@TempDir Path path) {
    try (TestCluster cluster = new TestCluster(path, Map.of("log.cleaner.backoff.ms", "50"));
        DataFolder folder = DataFolder.temporary();
        Admin admin = cluster.connection().admin()) {
      connection = cluster.connection();
      raw = new RawRecords(connection);
      Systems systems = new Systems(connection);
      ClusterCheck.await(
          admin
              .createTopics(
                  List.of(new NewTopic(SYSTEMS, 1, (short) 1).configs(Topic.SYSTEMS.settings())))
              .all());
      raw.send(
          List.of(
              avroKey(1, "by-command", definition("by-command", 3)),
              headerKey("by-command", definition("by-command", 3)),
              avroKey(1, "by-plain", definition("by-plain", 3)),
              plainKey("by-plain", null),
              plainKey("by-avro", definition("by-avro", 3)),
              avroKey(1, "by-avro", null),
              avroKey(1, "by-other-id", definition("by-other-id", 3)),
              avroKey(2, "by-other-id", null),
              plainKey("by-header", definition("by-header", 3)),
              headerKey("by-header", null),
              avroKey(1, "replaced", definition("replaced", 3)),
              plainKey("replaced", definition("replaced", 2)),
              plainKey("misfiled", definition("by-plain", 3))));
      systems.remove("by-command");
      assertThat(raw.read(SYSTEMS).stream().skip(13)).hasSize(2).allMatch(r -> r.value() == null);

      try (SystemsSweeper sweeper = new SystemsSweeper(connection)) {
        Patience.await("the copies").until(() -> raw.read(SYSTEMS).size() == 20);
      }
      compact(admin);

      assertThat(systems.current()).containsOnlyKeys("replaced");
      assertThat(systems.current().get("replaced").getHorizonHours()).isEqualTo(2);
      try (Service fresh = new Service(connection, folder, 1)) {
        Client client = cluster.client();
        client.define(Plant.definition("last"));
        Stream.of(
                "by-command", "by-plain", "by-avro", "by-other-id", "by-header", "replaced", "last")
            .forEach(id -> client.sendLoad(id, 0, 1));
        client.schedules("last", 1);

        assertThat(client.schedules("replaced", 1).get(0).getIntervals()).hasSize(2);
        assertThat(client.read(Topic.SCHEDULES, Schedule.class, all -> true))
            .extracting(Schedule::getSystem)
            .containsOnly("replaced", "last");

        raw.send(List.of(plainKey("replaced", null)));
        Patience.await("the running service to clear the older key")
            .until(
                () ->
                    raw.read(SYSTEMS).stream()
                        .anyMatch(r -> r.value() == null && SystemRecords.isCopy(r.headers())));
      }
    }
  }

  /** Until the tombstones are gone. Only closed segments are compacted, so records must follow. */
  private void compact(Admin admin) {
    List<AlterConfigOp> eager =
        Map.of("segment.ms", "1", "delete.retention.ms", "0", "min.cleanable.dirty.ratio", "0")
            .entrySet()
            .stream()
            .map(
                e ->
                    new AlterConfigOp(
                        new ConfigEntry(e.getKey(), e.getValue()), AlterConfigOp.OpType.SET))
            .toList();
    ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, SYSTEMS);
    ClusterCheck.await(admin.incrementalAlterConfigs(Map.of(topic, eager)).all());
    byte[] misfiled = definition("by-plain", 3);
    Patience.await("compaction")
        .until(
            () -> {
              raw.send(List.of(plainKey("misfiled", misfiled)));
              return raw.read(SYSTEMS).stream().allMatch(record -> record.value() != null);
            });
  }

  private byte[] definition(String id, int horizonHours) {
    SystemDefinition definition = Plant.definition(id);
    definition.setHorizonHours(horizonHours);
    return connection.serde(SystemDefinition.class).serializer().serialize(SYSTEMS, definition);
  }

  private static ProducerRecord<byte[], byte[]> plainKey(String id, byte[] value) {
    return new ProducerRecord<>(SYSTEMS, id.getBytes(UTF_8), value);
  }

  private static ProducerRecord<byte[], byte[]> avroKey(int schemaId, String id, byte[] value) {
    ByteBuffer key = ByteBuffer.allocate(6 + id.length()).put((byte) 0).putInt(schemaId);
    key.put((byte) (2 * id.length())).put(id.getBytes(UTF_8));
    return new ProducerRecord<>(SYSTEMS, key.array(), value);
  }

  private static ProducerRecord<byte[], byte[]> headerKey(String id, byte[] value) {
    byte[] framed = avroKey(1, id, value).key();
    ProducerRecord<byte[], byte[]> record =
        new ProducerRecord<>(SYSTEMS, Arrays.copyOfRange(framed, 5, framed.length), value);
    record.headers().add("__key_schema_id", ByteBuffer.allocate(17).put((byte) 1).array());
    return record;
  }
}
