package dev.rampline.app.replay;

import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Failures;
import dev.rampline.app.kafka.TopicReader;
import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Feed;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** A replay's side of Kafka: it sends each round's events and reads back the schedules. */
final class Exchange implements AutoCloseable {
  /** Enough to keep the dispatcher busy, however long the replay. */
  private static final int ROUNDS_AHEAD = 24;

  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Simulation simulation;
  private final String system;
  private final TopicNames names;
  private final Producer<String, Forecast> producer;
  private final TopicReader<Schedule> schedules;
  private final TopicReader<Rejection> rejections;
  private final AtomicReference<@Nullable Exception> sendFailure = new AtomicReference<>();
  private Instant lastHeard = Instant.now();
  private int sent;
  private int received;

  Exchange(Connection connection, Simulation simulation, String system) {
    this.simulation = simulation;
    this.system = system;
    names = connection.names();
    ClusterCheck.requireTopics(
        connection,
        simulation.forecasts(0, system).keySet().stream()
            .map(feed -> Topic.of(feed.quantity()))
            .toList());
    producer = connection.producer(Forecast.class);
    schedules = new TopicReader<>(connection, names.of(Topic.SCHEDULES), Schedule.class);
    rejections = new TopicReader<>(connection, names.of(Topic.REJECTIONS), Rejection.class);
    schedules.skipToEnd();
    rejections.skipToEnd();
  }

  boolean isDone() {
    return received == simulation.span().length();
  }

  /**
   * The schedules that arrive next, if any do soon. Every feed is awaited and reports once a round,
   * so each round has one revision.
   *
   * @throws IllegalStateException if the next one will never come
   */
  List<Schedule> poll() {
    for (; sent < Math.min(simulation.span().length(), received + ROUNDS_AHEAD); sent++) {
      simulation.forecasts(sent, system).forEach(this::send);
    }
    List<Schedule> arrived =
        schedules.poll(POLL).stream()
            .filter(schedule -> schedule.getSystem().equals(system))
            .toList();
    requireNoRejection(Duration.ZERO);
    for (Schedule schedule : arrived) {
      Instant expected = simulation.span().startOf(received++);
      if (!schedule.getStart().equals(expected)) {
        requireNoRejection(Duration.ofSeconds(2));
        throw new IllegalStateException(
            "the schedule for " + schedule.getStart() + " came in place of that for " + expected);
      }
      lastHeard = Instant.now();
    }
    requireProgress();
    return arrived;
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
    schedules.close();
    rejections.close();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback keeps the failure.
  private void send(Feed feed, Forecast forecast) {
    producer.send(
        new ProducerRecord<>(names.of(Topic.of(feed.quantity())), system, forecast),
        (receipt, failure) -> sendFailure.compareAndSet(null, failure));
  }

  private void requireNoRejection(Duration wait) {
    for (Rejection rejection : rejections.poll(wait)) {
      if (system.equals(rejection.getSystem())) {
        throw rejection.getOffset() < 0
            ? new IllegalStateException(rejection.getReason())
            : new BadInputException(
                "a record of " + rejection.getTopic() + " was rejected: " + rejection.getReason());
      }
    }
  }

  private void requireProgress() {
    Exception failure = sendFailure.get();
    if (failure != null) {
      throw new IllegalStateException(
          "a forecast could not be sent: " + Failures.describe(failure), failure);
    }
    if (Instant.now().isAfter(lastHeard.plus(PATIENCE))) {
      throw new IllegalStateException(
          "no schedule for "
              + simulation.span().startOf(received)
              + " came in "
              + PATIENCE.toMinutes()
              + " minutes");
    }
  }
}
