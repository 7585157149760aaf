package dev.rampline.streams;

import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.SystemDefinition;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.test.TestRecord;

/**
 * The topology on a test driver, with a wall clock that starts half an hour before {@link #DAY}.
 */
final class Bench implements AutoCloseable {
  static final Instant DAY = Instant.parse("2026-06-03T00:00:00Z");

  /** Cheap A ran at 50 MW and ramps 20 MW an hour; dear B follows anything. */
  static final Case PAIR =
      Case.builder("pair")
          .add(
              Thermal.of("A", 0, 200, new Quadratic(0, 10, 0))
                  .withRamp(Ramp.of(20).withInitialMw(50.0)))
          .add(Thermal.of("B", 0, 200, new Quadratic(0, 50, 0)))
          .series(Series.ofLoad(150))
          .build();

  private final Map<String, Object> settings = new HashMap<>(DispatchSettings.recommended());
  private final UnaryOperator<DispatchTopology> adjustment;
  private TopologyTestDriver driver;
  private Instant now = DAY.minus(Duration.ofMinutes(30));

  Bench(Path folder) {
    this(folder, Map.of(), UnaryOperator.identity());
  }

  Bench(Path folder, Map<String, ?> more, UnaryOperator<DispatchTopology> adjustment) {
    this.adjustment = adjustment;
    settings.put(StreamsConfig.STATE_DIR_CONFIG, folder.toString());
    settings.put(AvroSerdes.SERDE_CLASS, OfflineSerde.class.getName());
    settings.putAll(more);
    driver = newDriver(Map.of());
  }

  static Instant hour(int hour) {
    return DAY.plus(Duration.ofHours(hour));
  }

  static SystemDefinition.Builder definition(Case system, Clock clock) {
    return SystemDefinition.newBuilder()
        .setSystem(system.name())
        .setCaseJson(CaseJson.write(system))
        .setClock(clock)
        .setHorizonHours(3);
  }

  static Forecast forecast(String system, Instant start, Double... values) {
    return new Forecast(system, null, start, 60, List.of(values), null, null);
  }

  void define(SystemDefinition.Builder definition) {
    send(Topic.SYSTEMS, definition.getSystem(), OfflineSerde.encode(definition.build()));
  }

  void send(Topic topic, SpecificRecord value) {
    send(topic, null, OfflineSerde.encode(value));
  }

  void send(Topic topic, String key, byte[] value) {
    send(topic, new TestRecord<>(key, value, now));
  }

  void send(Topic topic, TestRecord<String, byte[]> record) {
    pipe(topic, record);
    // Lets solving that was put off until after a commit go on.
    pass(Duration.ofMillis(100));
    pass(Duration.ofMillis(100));
  }

  void pipe(Topic topic, TestRecord<String, byte[]> record) {
    pipe(topic.topicName(), record);
  }

  void pipe(String topic, TestRecord<String, byte[]> record) {
    driver
        .createInputTopic(topic, new StringSerializer(), new ByteArraySerializer())
        .pipeInput(record);
  }

  void pass(Duration time) {
    now = now.plus(time);
    driver.advanceWallClockTime(time);
  }

  void passUntil(Instant time) {
    pass(Duration.between(now, time));
  }

  Instant now() {
    return now;
  }

  List<Schedule> schedules() {
    return values(Topic.SCHEDULES, Schedule.class);
  }

  List<Setpoint> setpoints() {
    return values(Topic.SETPOINTS, Setpoint.class);
  }

  List<Rejection> rejections() {
    return values(Topic.REJECTIONS, Rejection.class);
  }

  /** The records written to a topic since the last call. */
  List<TestRecord<SpecificRecord, SpecificRecord>> records(Topic topic) {
    return driver
        .createOutputTopic(
            topic.topicName(),
            (name, key) -> key == null ? null : OfflineSerde.decode(topic.keySchema(), key),
            new OfflineSerde().deserializer())
        .readRecordsToList();
  }

  /** The records that have passed through an internal topic since the last call. */
  List<TestRecord<String, byte[]>> internalRecords(String topic) {
    return driver
        .createOutputTopic(topic, new StringDeserializer(), new ByteArrayDeserializer())
        .readRecordsToList();
  }

  Map<String, byte[]> stored() {
    Map<String, byte[]> entries = new HashMap<>();
    KeyValueStore<String, byte[]> store = driver.getKeyValueStore(DispatchTopology.STORE);
    try (KeyValueIterator<String, byte[]> all = store.all()) {
      all.forEachRemaining((KeyValue<String, byte[]> entry) -> entries.put(entry.key, entry.value));
    }
    return entries;
  }

  /** Starts a new instance that has nothing but what the store held. */
  void restart() {
    restart(stored());
  }

  /** Starts a new instance whose store holds these entries. */
  void restart(Map<String, byte[]> stored) {
    driver.close();
    driver = newDriver(stored);
  }

  /** Starts a new instance at a later time, with nothing done in between. */
  void restartAt(Instant time) {
    Map<String, byte[]> stored = stored();
    now = time;
    restart(stored);
  }

  @Override
  public void close() {
    driver.close();
  }

  private <T> List<T> values(Topic topic, Class<T> type) {
    return records(topic).stream().map(record -> type.cast(record.value())).toList();
  }

  private TopologyTestDriver newDriver(Map<String, byte[]> stored) {
    Properties properties = new Properties();
    properties.putAll(settings);
    return new TopologyTestDriver(
        RestoringWrapper.topology(
            adjustment.apply(new DispatchTopology(settings)), properties, stored),
        properties,
        now);
  }
}
