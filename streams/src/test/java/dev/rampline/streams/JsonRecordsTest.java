package dev.rampline.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.BadInputException;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.SchemaId;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.schemas.UnitStatus;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class JsonRecordsTest {
  private static final Instant SIX = Instant.parse("2026-01-13T06:00:00Z");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"2026-01-13T06:00:00Z\"",
        "\"2026-01-13T07:00+01:00\"",
        "\"2026-01-13T06:00:00.000900Z\"",
        "1768284000000",
        "1768284000000.7"
      })
  void readsATimeAsTextOrMillisecondsAndFillsInDefaults(String time) {
    assertThat(
            read(Forecast.class, "{'system':'a','start':" + time + ",'values':[1,2.5],'sd':null}"))
        .isEqualTo(new Forecast("a", null, SIX, 60, List.of(1.0, 2.5), null, null));
  }

  @Test
  void readsEveryTypeThatADefinitionHas() {
    SystemDefinition definition =
        read(
            SystemDefinition.class,
            """
            {'system': 'a', 'case': {'name': 'x', 'b': [1e-7, {'c': null}]}, 'clock': 'event',
             'gateMinutes': 10.0, 'weights': {'cost': 2}, 'compromise': true,
             'seed': 9007199254740993, 'awaitedFeeds': ['load']}""");

    assertThat(definition)
        .isEqualTo(
            SystemDefinition.newBuilder()
                .setSystem("a")
                .setCaseJson("{\"name\":\"x\",\"b\":[1e-7,{\"c\":null}]}")
                .setClock(Clock.EVENT)
                .setGateMinutes(10)
                .setWeights(Map.of("cost", 2.0))
                .setCompromise(true)
                .setSeed(9007199254740993L)
                .setAwaitedFeeds(List.of("load"))
                .build());
  }

  /** Fails when a schema gains a field of a type that JSON cannot give. */
  @ParameterizedTest
  @ValueSource(classes = {Forecast.class, UnitStatus.class, SystemDefinition.class})
  void readsEveryFieldOfEveryInput(Class<? extends SpecificRecord> type) {
    List<Schema.Field> fields = SpecificData.getForClass(type).getSchema(type).getFields();
    String json =
        fields.stream()
            .map(field -> "'" + field.name() + "':" + sample(field.schema()))
            .collect(Collectors.joining(",", "{", "}"));

    SpecificRecord record = read(type, json);

    assertThat(fields).allMatch(field -> record.get(field.pos()) != null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'stepMinuts': 15}               | unknown field "stepMinuts"; did you mean "stepMinutes"?
          {'system': 'a', 'values': [1]}   | start is missing
          {'system': null}                 | system is missing
          {'system': 7}                    | system must be text in quotes, not 7
          {'sd': [1], 'sd': [2]}           | sd is given twice
          {'values': [1, '2']}             | values[1] must be a number, not the text "2"
          {'values': [1, null]}            | values[1] must be a number, not null
          {'values': 1}                    | values must be a list in [ ], not 1
          {'source': {'string': 'W'}}      | source must be text in quotes, not an object
          {'stepMinutes': 1.5}             | stepMinutes must be a whole number, not 1.5
          {'stepMinutes': 4294967356}      | stepMinutes must be a whole number from
          {'stepMinutes': 1e999999999}     | stepMinutes must be a whole number from
          {'start': '2026-01-13T06:00:00'} | start must be a time with its offset
          {'start': 1e30}                  | start must be a time with its offset
          {'start': [2026]}                | start must be a time with its offset
          [{}]                             | the JSON must be one object in { }, not a list
          ``                               | the JSON must be one object in { }, not empty
          {'values': [1,                   | line 1, column 15: not valid JSON
          {'system':'a','start':0,'values':[]} {} | there is more text after the closing }
          """)
  void aFaultNamesItsPlaceAndCause(String json, String message) {
    assertThatThrownBy(() -> read(Forecast.class, json))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void refusesWhatIsTooDeepOrTooLarge() {
    assertThatThrownBy(() -> read(SystemDefinition.class, "{'case':{'a':" + "[".repeat(10_000)))
        .hasMessageContaining("nesting depth (33)");
    assertThatThrownBy(() -> read(Forecast.class, "{" + " ".repeat(JsonRecords.MAX_BYTES) + "}"))
        .hasMessageEndingWith("the limit is 2097152");
  }

  @Test
  void aValueWhoseSchemaIsInAHeaderIsAvroWhateverItBeginsWith() {
    byte[] value = "\uFEFF\n {}".getBytes(UTF_8);
    Headers headers = new RecordHeaders();

    assertThat(JsonRecords.isJson(headers, value)).isTrue();
    assertThat(JsonRecords.isJson(headers.add(SchemaId.VALUE_HEADER, new byte[5]), value))
        .isFalse();
  }

  private static String sample(Schema schema) {
    return switch (schema.getType()) {
      case UNION -> {
        assertThat(schema.getTypes()).hasSize(2);
        yield sample(schema.getTypes().get(1));
      }
      case ARRAY -> "[" + sample(schema.getElementType()) + "]";
      case MAP -> "{'a':" + sample(schema.getValueType()) + "}";
      case ENUM -> "'" + schema.getEnumSymbols().get(0) + "'";
      case STRING -> "'a'";
      case BOOLEAN -> "true";
      default -> "1";
    };
  }

  private static <T extends SpecificRecord> T read(Class<T> type, String json) {
    return JsonRecords.read(type, json.replace('\'', '"').getBytes(UTF_8), Map.of());
  }
}
