package dev.rampline.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.ConnectException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.junit.jupiter.api.Test;

class AvroSerdesTest {
  /** Does what the topic's name says. */
  public static final class OtherSerde implements Serde<Object> {
    private Map<String, ?> settings;

    @Override
    public void configure(Map<String, ?> value, boolean isKey) {
      settings = value;
    }

    @Override
    public Serializer<Object> serializer() {
      return (topic, record) -> new byte[] {42};
    }

    @Override
    public Deserializer<Object> deserializer() {
      return (topic, record) ->
          switch (topic) {
            case "outage" -> throw new SerializationException("id 1", new ConnectException("no"));
            case "other-type" -> new Setpoint();
            default ->
                new Forecast(
                    "" + settings.get("site"), null, Instant.EPOCH, 60, List.of(), null, null);
          };
    }
  }

  private final Serde<Forecast> serde = named(OtherSerde.class.getName());

  @Test
  void usesTheClassThatTheSettingsNameAndPassesThemOn() {
    assertThat(serde.serializer().serialize("load", new Forecast())).containsExactly(42);
    assertThat(serde.deserializer().deserialize("load", new byte[1]).getSystem())
        .isEqualTo("north");
  }

  @Test
  void tellsAnotherSerdesOutageFromABadRecord() {
    assertThatThrownBy(() -> serde.deserializer().deserialize("outage", new byte[1]))
        .isInstanceOf(RegistryUnavailableException.class);
    assertThatThrownBy(() -> serde.deserializer().deserialize("other-type", new byte[1]))
        .isInstanceOf(SerializationException.class);
  }

  @Test
  void namesAClassThatIsMissingOrNoSerde() {
    assertThatThrownBy(() -> named("com.example.Missing"))
        .isInstanceOf(ConfigException.class)
        .hasMessage("rampline.serde: com.example.Missing is not on the classpath");
    assertThatThrownBy(() -> named("java.lang.String"))
        .hasMessageContaining("cannot be used as a Kafka Serde");
  }

  private static Serde<Forecast> named(String className) {
    return AvroSerdes.forValues(
        Forecast.class, Map.of(AvroSerdes.SERDE_CLASS, className, "site", "north"));
  }
}
