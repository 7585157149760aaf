package dev.rampline.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records as other clients write them, and ids as other registries deny them. */
class OtherProducersTest {
  private static final Instant TIME = Instant.parse("2026-06-03T10:00:00.123Z");
  private static final Forecast FORECAST =
      new Forecast("a", null, TIME, 60, List.of(2.0), null, TIME.minusSeconds(60));
  private static final String GUID = "00112233-4455-6677-8899-aabbccddeeff";
  private static final String DENIED = "{\"error_code\": 403}";

  @AutoClose private FakeRegistry registry;

  /** Fails as Confluent's serde does at HTTP 403. */
  public static final class DeniedSerde implements Serde<Object> {
    @Override
    public Serializer<Object> serializer() {
      return (topic, record) -> null;
    }

    @Override
    public Deserializer<Object> deserializer() {
      return (topic, record) -> {
        throw new AuthorizationException("denied");
      };
    }
  }

  @BeforeEach
  void start() throws IOException {
    registry = new FakeRegistry();
    registry.list("load-value", Forecast.getClassSchema());
  }

  @ParameterizedTest
  @CsvSource({"timestamp-micros, 1000", "timestamp-nanos, 1000000", "local-timestamp-micros, 1000"})
  void finerTimestampsAreCutToMilliseconds(String unit, long ticksPerMilli) throws IOException {
    Schema finer = replaced(Forecast.getClassSchema(), "timestamp-millis", unit);
    Object record =
        new GenericRecordBuilder(finer)
            .set("system", "a")
            .set("values", List.of(2.0))
            .set("start", TIME.toEpochMilli() * ticksPerMilli + ticksPerMilli - 1)
            .set("issuedAt", FORECAST.getIssuedAt().toEpochMilli() * ticksPerMilli)
            .build();

    assertThat(read(Forecast.class, finer, record)).isEqualTo(FORECAST);
  }

  @Test
  void eachFieldKeepsItsOwnUnitWhetherOrNotItIsOptional() throws IOException {
    Schema mixed =
        new Schema.Parser()
            .parse(
                """
                {"type": "record", "name": "SystemDefinition", "fields": [
                  {"name": "end", "type": {"type": "long", "logicalType": "timestamp-micros"}},
                  {"name": "own", "type": {"type": "long", "logicalType": "timestamp-nanos"}},
                  {"name": "seed", "type": "long"},
                  {"name": "system", "type": "string"},
                  {"name": "caseJson", "type": ["string", "null"]}]}
                """);
    Object record =
        new GenericRecordBuilder(mixed)
            .set("end", -1L)
            .set("own", 5L)
            .set("seed", 123_456L)
            .set("system", "a")
            .set("caseJson", "{}")
            .build();

    assertThat(read(SystemDefinition.class, mixed, record))
        .extracting(SystemDefinition::getEnd, SystemDefinition::getSeed)
        .containsExactly(Instant.ofEpochMilli(-1), 123_456L);
  }

  @Test
  void timestampsInNestedRecordsAreConvertedToo() throws IOException {
    Schema micros = replaced(Schedule.getClassSchema(), "timestamp-millis", "timestamp-micros");
    Schedule asMillis = Samples.of(Schedule.class);

    Schedule read = read(Schedule.class, micros, new ReleasedSchemasTest().populated(micros));

    assertThat(read.getIntervals().get(1).getStart().toEpochMilli())
        .isEqualTo(Math.floorDiv(asMillis.getIntervals().get(1).getStart().toEpochMilli(), 1000));
    assertThat(read.getIntervals().get(1).getPowerMw())
        .isEqualTo(asMillis.getIntervals().get(1).getPowerMw());
  }

  @ParameterizedTest
  @CsvSource({
    "false, __value_schema_id, 01" + GUID,
    "true, __key_schema_id, 01" + GUID,
    "false, __value_schema_id, 0000000065"
  })
  void aHeaderMayNameTheSchema(boolean isKey, String name, String value) throws IOException {
    registry.answer(
        "/schemas/guids/" + GUID,
        200,
        "{\"schema\": \"%s\"}".formatted(FORECAST.getSchema().toString().replace("\"", "\\\"")));
    RegistryDeserializer<Forecast> deserializer = new RegistryDeserializer<>();
    deserializer.configure(registry.settings(), isKey);

    // As a consumer calls it.
    assertThat(deserializer.deserialize("load", header(name, value), ByteBuffer.wrap(bare())))
        .isEqualTo(FORECAST);
  }

  @ParameterizedTest
  @CsvSource({"01" + GUID + ", unknown schema GUID " + GUID, "0102, holds neither"})
  void aHeaderThatNamesNoSchemaIsRefused(String value, String reason) {
    assertThatThrownBy(
            () -> forecasts().deserialize("load", header("__value_schema_id", value), bare()))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aHeaderCopiedFromAnotherRecordIsDroppedOnWriting() {
    registry.answer("/subjects/load-value", 200, "{\"id\": 101}");
    Headers copied = header("__value_schema_id", "01" + GUID);

    byte[] record =
        AvroSerdes.forValues(Forecast.class, registry.settings())
            .serializer()
            .serialize("load", copied, FORECAST);

    assertThat(forecasts().deserialize("load", copied, record)).isEqualTo(FORECAST);
  }

  @ParameterizedTest
  @ValueSource(ints = {401, 403, 404, 410})
  void aDeniedIdIsTheRecordsFaultWhileItsTopicsSubjectAnswers(int status) {
    registry.answer("/schemas/ids/9", status, "no");

    assertThatThrownBy(() -> forecasts().deserialize("load", WireFormat.prefix(9)))
        .isInstanceOf(SerializationException.class)
        .hasMessage(
            "unknown schema id 9: the registry denies it, though it answers for load-value");
  }

  @ParameterizedTest
  @CsvSource({
    "/subjects/load-value/versions/latest, 403",
    "/subjects/load-value/versions/latest, 503",
    "/schemas/ids/101, 403",
    "/schemas/ids/9, 429"
  })
  void aDeniedIdIsAnOutageOtherwise(String path, int status) {
    registry.answer("/schemas/ids/9", 403, DENIED);
    registry.answer(path, status, DENIED);

    assertThatThrownBy(() -> forecasts().deserialize("load", WireFormat.prefix(9)))
        .isInstanceOf(RegistryUnavailableException.class);
  }

  @Test
  void anotherSerdesDenialIsJudgedTheSameWay() {
    registry.answer("/schemas/ids/9", 403, DENIED);
    Map<String, ?> settings =
        Map.of(RegistryClient.URL, registry.url(), AvroSerdes.SERDE_CLASS, DeniedSerde.class);
    Deserializer<Forecast> other = AvroSerdes.forValues(Forecast.class, settings).deserializer();

    assertThatThrownBy(() -> other.deserialize("load", new RecordHeaders(), WireFormat.prefix(9)))
        .isInstanceOf(SerializationException.class);
    registry.answer("/subjects/load-value/versions/latest", 403, DENIED);
    assertThatThrownBy(() -> other.deserialize("load", new RecordHeaders(), WireFormat.prefix(9)))
        .isInstanceOf(RegistryUnavailableException.class);
  }

  private Deserializer<Forecast> forecasts() {
    return AvroSerdes.forValues(Forecast.class, registry.settings()).deserializer();
  }

  private <T extends SpecificRecord> T read(Class<T> type, Schema written, Object record)
      throws IOException {
    registry.hold(8, written);
    return AvroSerdes.forValues(type, registry.settings())
        .deserializer()
        .deserialize(
            "load",
            header("__value_schema_id", "0000000008"),
            GenericValues.encode(written, record));
  }

  /** Without the ten bytes of Avro's own framing. */
  private static byte[] bare() throws IOException {
    ByteBuffer framed = FORECAST.toByteBuffer();
    return Arrays.copyOfRange(framed.array(), 10, framed.limit());
  }

  private static Headers header(String name, String hex) {
    return new RecordHeaders().add(name, HexFormat.of().parseHex(hex.replace("-", "")));
  }

  private static Schema replaced(Schema schema, String text, String with) {
    return new Schema.Parser().parse(schema.toString().replace(text, with));
  }
}
