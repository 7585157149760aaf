package dev.rampline.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serde;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistryAvroSerdeTest {
  private static final Forecast FORECAST =
      new Forecast("a", null, Instant.ofEpochMilli(1), 60, List.of(2.0), null, null);

  /** The header for id 7, then each field of {@link #FORECAST}, encoded by hand. */
  private static final String ENCODED = "0000000007 0261 00 02 78 02000000000000004000 00 00";

  private FakeRegistry registry;
  private Serde<Forecast> serde;

  @BeforeEach
  void start() throws IOException {
    registry = new FakeRegistry();
    registry.hold(7, Forecast.getClassSchema());
    registry.answer("/subjects/load-value/versions", 200, "{\"id\": 7}");
    serde = AvroSerdes.forValues(Forecast.class, registry.settings());
  }

  @AfterEach
  void stop() {
    registry.close();
  }

  @Test
  void writesAndReadsConfluentsWireFormatAskingTheRegistryOnce() {
    for (int i = 0; i < 3; i++) {
      assertThat(serde.serializer().serialize("load", FORECAST)).isEqualTo(bytes(ENCODED));
      assertThat(read(bytes(ENCODED))).isEqualTo(FORECAST);
    }
    assertThat(registry.requests)
        .containsOnlyOnce("POST /subjects/load-value/versions", "GET /schemas/ids/7");
  }

  @Test
  void nullStaysNull() {
    assertThat(serde.serializer().serialize("load", null)).isNull();
    assertThat(read(null)).isNull();
  }

  @Test
  void withNoTypeSetItReadsIntoTheClassThatTheSchemaNames() {
    try (Serde<Forecast> untyped = new RegistryAvroSerde<>()) {
      untyped.configure(registry.settings(), false);

      assertThat(untyped.deserializer().deserialize("load", bytes(ENCODED))).isEqualTo(FORECAST);
    }
  }

  @Test
  void onlyLooksASchemaUpWhenToldNotToRegister() {
    registry.answer("/subjects/load-value", 200, "{\"id\": 7}");
    Map<String, ?> settings =
        Map.of(RegistryClient.URL, registry.url(), "auto.register.schemas", false);

    AvroSerdes.forValues(Forecast.class, settings).serializer().serialize("load", FORECAST);

    assertThat(registry.requests).containsExactly("POST /subjects/load-value");
  }

  @Test
  void readsWithTheWritersSchemaSkippingItsExtraFieldsAndFillingInDefaults() {
    registry.hold(
        8,
        SchemaBuilder.record("Forecast")
            .namespace("dev.rampline.schemas")
            .fields()
            .requiredString("vendor")
            .requiredString("system")
            .requiredLong("start")
            .name("values")
            .type(Schema.createArray(Schema.create(Schema.Type.DOUBLE)))
            .noDefault()
            .endRecord());

    assertThat(read(bytes("0000000008 047879 0261 02 02000000000000004000"))).isEqualTo(FORECAST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7b226c6f6164223a317d | the first byte is 0x7b
          000000 | cut off
          007fffffff 0261 | unknown schema id 2147483647
          00ffffffff 0261 | unknown schema id -1
          0000000007 0261 00 02 | cut off
          0000000007 feffffff0f 61 | cut off
          0000000007 0261 00 02 78 feffffff0f 00 | an array of 2147483647 items
          0000000007 0261 00 02 78 fdffffff0f 02 00 | an array of 2147483647 items
          0000000007 0261 0a | does not match its schema
          0000000007 0261 00 02 78 00 00 00 ffff | 2 bytes follow
          """)
  void aBadRecordIsRefusedWithItsReason(String record, String reason) {
    assertThatThrownBy(() -> read(bytes(record)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"type": "array", "items": "null"} | feffffff0f00 | more than it can hold
          {"type": "array", "items": {"type": "array", "items": "null"}} | 04 d00f00 d00f00 00 | more than it can hold
          {"type": "fixed", "name": "F", "size": 2000000000} | 00 | cut off
          {"type": "record", "name": "R", "fields": [{"name": "r", "type": "R"}]} | 00 | nested over 32 deep
          {"type": "record", "name": "R", "fields": [{"name": "n", "type": "int"}]} | 02 | cannot read
          """)
  void aRecordOfAStrangeSchemaIsRefusedBeforeItCostsAnything(
      String schema, String body, String reason) {
    registry.hold(9, new Schema.Parser().parse(schema));

    assertThatThrownBy(() -> read(bytes("0000000009" + body)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aDamagedRecordIsReadOrRefusedButNeverThrowsAnythingElse() {
    Random random = new Random(1);
    byte[] sound = bytes(ENCODED);
    for (int trial = 0; trial < 5000; trial++) {
      byte[] damaged = Arrays.copyOf(sound, 6 + random.nextInt(sound.length));
      damaged[5 + random.nextInt(damaged.length - 5)] = (byte) random.nextInt();

      Throwable failure = catchThrowable(() -> read(damaged));

      assertThat(failure).matches(e -> e == null || e instanceof SerializationException);
    }
  }

  @Test
  void aRecordThatMetAnOutageIsReadOnceTheRegistryIsBack() {
    registry.answer("/schemas/ids/7", 503, "down");
    assertThatThrownBy(() -> read(bytes(ENCODED))).isInstanceOf(RegistryUnavailableException.class);

    registry.hold(7, Forecast.getClassSchema());
    assertThat(read(bytes(ENCODED))).isEqualTo(FORECAST);
  }

  private Forecast read(byte[] record) {
    return serde.deserializer().deserialize("load", record);
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }
}
