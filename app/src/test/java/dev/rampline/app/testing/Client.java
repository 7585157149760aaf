package dev.rampline.app.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.kafka.TopicReader;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Feeds a dispatcher and reads what it has committed, as its users' programs would. */
public record Client(Connection connection) {
  public void define(SystemDefinition... definitions) {
    new Systems(connection).put(List.of(definitions));
  }

  /** Sends a {@link Plant}'s load for the hours from the first up to, but not with, the last. */
  public void sendLoad(String system, int fromHour, int toHour) {
    try (Producer<String, Forecast> producer = connection.producer(Forecast.class)) {
      IntStream.range(fromHour, toHour)
          .mapToObj(hour -> Plant.forecast(system, hour))
          .map(
              load ->
                  producer.send(
                      new ProducerRecord<>(connection.names().of(Topic.LOAD), system, load)))
          .toList()
          .forEach(ClusterCheck::await);
    }
  }

  /** Sends a {@link Plant}'s load from an hour on, as a live feed issues it at a time. */
  public void sendLoad(String system, int hour, Instant issuedAt) {
    Forecast load = Plant.forecast(system, hour);
    load.setIssuedAt(issuedAt);
    send(
        List.of(new ProducerRecord<>(connection.names().of(Topic.LOAD), encode(Topic.LOAD, load))));
  }

  public byte[] encode(Topic topic, Forecast forecast) {
    return connection
        .serde(Forecast.class)
        .serializer()
        .serialize(connection.names().of(topic), forecast);
  }

  public void send(List<ProducerRecord<String, byte[]>> records) {
    try (Producer<String, byte[]> producer =
        new KafkaProducer<>(
            connection.settings(), new StringSerializer(), new ByteArraySerializer())) {
      records.stream().map(producer::send).toList().forEach(ClusterCheck::await);
    }
  }

  /** Every schedule of a system, once that of the last of so many hours is committed. */
  public List<Schedule> schedules(String system, int hours) {
    Predicate<Schedule> isLast =
        s -> s.getSystem().equals(system) && s.getStart().equals(Plant.start(hours - 1));
    return read(Topic.SCHEDULES, Schedule.class, all -> all.stream().anyMatch(isLast)).stream()
        .filter(schedule -> schedule.getSystem().equals(system))
        .toList();
  }

  public List<Rejection> rejections(int atLeast) {
    return read(Topic.REJECTIONS, Rejection.class, all -> all.size() >= atLeast);
  }

  /** All of a topic's committed values, once there are enough. */
  public <T extends SpecificRecord> List<T> read(
      Topic topic, Class<T> type, Predicate<List<T>> enough) {
    List<T> values = new ArrayList<>();
    try (TopicReader<T> reader =
        new TopicReader<>(connection, connection.names().of(topic), type)) {
      Patience.await("records on " + connection.names().of(topic))
          .until(
              () -> {
                values.addAll(reader.poll(Duration.ofMillis(50)));
                return enough.test(values);
              });
      reader.readToEnd().forEach(entry -> values.add(entry.value()));
    }
    return values;
  }

  /**
   * Requires of a {@link Plant} one schedule an hour, each starting where the last one left off.
   */
  public void assertEachHourDispatchedOnce(String system, int hours) {
    List<Schedule> schedules = schedules(system, hours);
    assertThat(schedules)
        .extracting(Schedule::getStart)
        .isEqualTo(IntStream.range(0, hours).mapToObj(Plant::start).toList());
    for (int hour = 0; hour < hours; hour++) {
      ScheduleInterval binding = schedules.get(hour).getIntervals().get(0);
      assertThat(binding.getLoadMw()).isEqualTo(Plant.loadMw(hour));
      assertThat(binding.getPowerMw().get("cheap"))
          .isCloseTo(Plant.INITIAL_MW + (hour + 1) * Plant.RAMP_MW, within(0.01));
    }
  }
}
