package dev.rampline.app.command.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.kafka.Systems;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.Serve;
import dev.rampline.schemas.RegistryAvroSerde;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
  /** Stands for a site's own serde, and says on stdout what it carries. */
  public static final class SiteSerde implements Serde<SpecificRecord> {
    private final Serde<SpecificRecord> inner = new RegistryAvroSerde<>();

    @Override
    public void configure(Map<String, ?> settings, boolean isKey) {
      inner.configure(settings, isKey);
    }

    @Override
    public Serializer<SpecificRecord> serializer() {
      return (topic, record) -> {
        System.out.println("wrote " + topic);
        return inner.serializer().serialize(topic, record);
      };
    }

    @Override
    public Deserializer<SpecificRecord> deserializer() {
      return (topic, record) -> {
        System.out.println("read " + topic);
        return inner.deserializer().deserialize(topic, record);
      };
    }
  }

  @TempDir private Path scratch;

  @Test
  void startsWithABuiltInCaseStopsQuietlyAndComesBackAsItWasLeft() {
    try (Serve serve = Serve.embedded(scratch.resolve("a folder"))) {
      Systems systems = new Systems(serve.connection());
      Client client = new Client(serve.connection());
      assertThat(systems.current()).containsOnlyKeys("htwss-ramp");
      systems.remove("htwss-ramp");
      client.define(Plant.definition("plant"));
      client.sendLoad("plant", 0, 2);
      client.schedules("plant", 2);
      Patience.await("the greeting").until(() -> serve.process().err().contains(serve.url()));

      assertThat(serve.process().terminate()).isEqualTo(128 + 15);
      assertThat(serve.process().err()).doesNotContain("Exception", "ERROR", "while stopping");
      assertThat(serve.process().out()).isEmpty();

      serve.restart();
      client.sendLoad("plant", 2, 4);
      client.assertEachHourDispatchedOnce("plant", 4);
      assertThat(systems.current()).containsOnlyKeys("plant");
    }
  }

  @Test
  void carriesItsRecordsWithTheSerdeThatTheSettingsName() throws IOException {
    Path settings = scratch.resolve("kafka.properties");
    Files.writeString(settings, "rampline.serde=" + SiteSerde.class.getName());

    try (Serve serve = Serve.embedded(scratch.resolve("data"), "--kafka-config=" + settings)) {
      Client client = new Client(serve.connection());
      client.define(Plant.definition("plant"));
      client.sendLoad("plant", 0, 2);

      client.assertEachHourDispatchedOnce("plant", 2);
      assertThat(serve.process().out())
          .contains("read rampline.systems", "read rampline.load", "wrote rampline.schedules");
    }
  }
}
