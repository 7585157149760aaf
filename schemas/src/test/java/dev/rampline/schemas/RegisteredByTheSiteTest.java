package dev.rampline.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serde;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing under {@code auto.register.schemas=false}, with whatever the subject holds. */
class RegisteredByTheSiteTest {
  @AutoClose private FakeRegistry registry;

  @BeforeEach
  void start() throws IOException {
    registry = new FakeRegistry();
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Forecast.class,
        Rejection.class,
        Schedule.class,
        Setpoint.class,
        SetpointKey.class,
        SystemDefinition.class,
        UnitStatus.class
      })
  <T extends SpecificRecord> void aClassesSchemaWithoutJavaPropertiesIsItsFile(Class<T> type)
      throws IOException {
    T record = Samples.of(type);
    Schema file = todays(type.getSimpleName());
    registry.list("t-value", file);

    assertThat(JavaProperties.without(record.getSchema())).hasToString(file.toString());
    assertThat(roundTrip(type, record)).usingRecursiveComparison().isEqualTo(record);
  }

  @Test
  void anOlderScheduleLeavesOutOnlyTheNewFields() throws IOException {
    registry.list("t-value", released("Schedule"));
    Schedule schedule = Samples.of(Schedule.class);

    Schedule read = roundTrip(Schedule.class, schedule);

    assertThat(read.getGate()).isNull();
    assertThat(read.getIntervals().get(0).getAssumed()).isEmpty();
    assertThat(read.getIntervals().get(1).getPowerMw())
        .isEqualTo(schedule.getIntervals().get(1).getPowerMw());
    assertThat(read.getStart()).isEqualTo(schedule.getStart());
    assertThat(
            ((RegistrySerializer<Schedule>) serde(Schedule.class).serializer()).prepare("t", read))
        .get()
        .asString()
        .startsWith("Schedule.avsc under t-value, which lacks intervals.assumed")
        .contains("gate");
  }

  @Test
  void theOldestOfTheVersionsThatLackLeastIsTaken() throws IOException {
    registry.list(
        "t-value",
        released("Setpoint"),
        todays("Setpoint"),
        todays("Setpoint"),
        released("Setpoint"));

    byte[] record = serde(Setpoint.class).serializer().serialize("t", Samples.of(Setpoint.class));

    assertThat(ByteBuffer.wrap(record).getInt(1)).isEqualTo(102);
  }

  @Test
  void anInputIsRefusedIfAFieldThatItSetsWouldBeLeftOut() throws IOException {
    registry.list("t-value", released("UnitStatus"));
    UnitStatus trip = new UnitStatus("a", "G1", Instant.EPOCH, false, null, null, null, null);
    assertThat(roundTrip(UnitStatus.class, trip)).isEqualTo(trip);

    trip.setFrom(Instant.EPOCH.plusSeconds(3600));

    assertThatThrownBy(() -> roundTrip(UnitStatus.class, trip))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("from would be left out; register UnitStatus.avsc under t-value");
  }

  @Test
  void aSchemaThatDiffersInMoreThanAddedFieldsIsNotWrittenWith() throws IOException {
    String micros = todays("Setpoint").toString().replace("timestamp-millis", "timestamp-micros");
    registry.list(
        "t-value",
        new Schema.Parser().parse(micros),
        Schema.createRecord("Setpoint", null, "dev.rampline.schemas", false, List.of()),
        todays("Forecast"));

    assertThatThrownBy(() -> roundTrip(Setpoint.class, Samples.of(Setpoint.class)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("subject t-value", "register Setpoint.avsc");
  }

  private <T extends SpecificRecord> T roundTrip(Class<T> type, T record) {
    Serde<T> serde = serde(type);
    return serde.deserializer().deserialize("t", serde.serializer().serialize("t", record));
  }

  private <T extends SpecificRecord> Serde<T> serde(Class<T> type) {
    return AvroSerdes.forValues(
        type, Map.of(RegistryClient.URL, registry.url(), "auto.register.schemas", false));
  }

  private static Schema todays(String name) throws IOException {
    return new Schema.Parser().parse(Path.of("src/main/avro", name + ".avsc").toFile());
  }

  private static Schema released(String name) throws IOException {
    return new Schema.Parser()
        .parse(Path.of("src/test/resources/releases/0.1.0", name + ".avsc").toFile());
  }
}
