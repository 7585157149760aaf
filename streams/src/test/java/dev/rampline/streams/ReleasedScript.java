package dev.rampline.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rampline.schemas.SystemDefinition;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.test.TestRecord;

/**
 * A release's {@code script.json}: the steps {@code before} an upgrade, and several {@code sequels}
 * that each go on from there. One would not do: a revision shows a round's opening state, but
 * overwrites its closing state unseen.
 *
 * <p>A step waits {@code until} a time, or sends to a {@code topic} a {@code value}, some {@code
 * text} that is not Avro, or a bare {@code key}. One that is {@code inFlight} had reached the
 * repartition topic when the release stopped.
 */
record ReleasedScript(JsonNode json) {
  static final ObjectMapper JSON = new ObjectMapper();

  /** More than any step makes due, as a slow machine solves only one round in each. */
  private static final int TICKS = 10;

  static ReleasedScript of(Path release) throws IOException {
    return new ReleasedScript(JSON.readTree(release.resolve("script.json").toFile()));
  }

  JsonNode before() {
    return json.required("before");
  }

  Instant upgradeTime() {
    return Instant.parse(json.required("upgradeAt").asText());
  }

  List<String> sequels() {
    return json.required("sequels").properties().stream().map(Map.Entry::getKey).toList();
  }

  JsonNode sequel(String name) {
    return json.required("sequels").required(name);
  }

  /** The definitions that were sent before the upgrade. */
  List<SystemDefinition> definitions() {
    return before()
        .valueStream()
        .filter(step -> step.path("topic").asText().equals(Topic.SYSTEMS.topicName()))
        .map(step -> (SystemDefinition) datum(Topic.SYSTEMS.schema(), step.required("value")))
        .toList();
  }

  static void play(JsonNode step, Bench bench) {
    if (step.has("until")) {
      waitUntil(Instant.parse(step.get("until").asText()), bench);
    } else {
      Topic topic = Topic.named(step.required("topic").asText());
      bench.pipe(
          topic, new TestRecord<>(step.path("key").textValue(), bytes(topic, step), bench.now()));
    }
    settle(bench);
  }

  static void waitUntil(Instant time, Bench bench) {
    bench.pass(Duration.between(bench.now(), time));
  }

  static void settle(Bench bench) {
    for (int tick = 0; tick < TICKS; tick++) {
      bench.pass(Duration.ofMillis(100));
    }
  }

  private static byte[] bytes(Topic topic, JsonNode step) {
    if (step.has("value")) {
      return OfflineSerde.encode((SpecificRecord) datum(topic.schema(), step.get("value")));
    }
    return step.has("text") ? step.get("text").asText().getBytes(UTF_8) : null;
  }

  /** Avro's own JSON decoder would refuse a record that lacks a field added since. */
  private static Object datum(Schema schema, JsonNode json) {
    SpecificData model = SpecificData.get();
    return switch (schema.getType()) {
      case RECORD -> {
        SpecificRecord record = (SpecificRecord) model.newRecord(null, schema);
        for (Schema.Field field : schema.getFields()) {
          JsonNode value = json.get(field.name());
          record.put(
              field.pos(),
              value == null ? model.getDefaultValue(field) : datum(field.schema(), value));
        }
        yield record;
      }
      case ARRAY -> {
        List<Object> items = new ArrayList<>();
        json.forEach(item -> items.add(datum(schema.getElementType(), item)));
        yield items;
      }
      case MAP -> {
        Map<String, Object> entries = new HashMap<>();
        json.forEachEntry((key, value) -> entries.put(key, datum(schema.getValueType(), value)));
        yield entries;
      }
      case UNION -> datum(schema.getTypes().get(1), json);
      case ENUM -> model.createEnum(json.asText(), schema);
      case STRING -> json.isObject() ? json.toString() : json.asText();
      case LONG -> json.isTextual() ? Instant.parse(json.asText()) : (Object) json.asLong();
      case INT -> json.asInt();
      case DOUBLE -> json.asDouble();
      case BOOLEAN -> json.asBoolean();
      default -> throw new IllegalArgumentException("a script cannot hold " + schema);
    };
  }
}
