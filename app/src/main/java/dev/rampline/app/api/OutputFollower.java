package dev.rampline.app.api;

import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Failures;
import dev.rampline.app.kafka.TopicReader;
import dev.rampline.app.kafka.TopicReader.Entry;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.streams.Topic;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the schedules and rejections on a thread of its own, from when it is first asked. */
final class OutputFollower implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OutputFollower.class);

  /** Enough for the setpoints in force, with intervals of a day and the longest gate. */
  private static final Duration LOOK_BACK = Duration.ofHours(26);

  /** On a quiet topic it costs little to find older schedules too, such as a finished replay's. */
  private static final long LOOK_BACK_OFFSETS = 1000;

  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration RETRY = Duration.ofSeconds(2);

  private final Connection connection;
  private final SystemCatalog catalog;
  private final EventStreams streams;
  private final InstantSource clock;
  private final Thread thread = new Thread(this::run, "rampline-api");
  private final CountDownLatch tried = new CountDownLatch(1);
  private final Map<String, SystemOutputs> outputs = new ConcurrentHashMap<>();
  private volatile @Nullable String failure;
  private volatile boolean closed;

  OutputFollower(
      Connection connection, SystemCatalog catalog, EventStreams streams, InstantSource clock) {
    this.connection = connection;
    this.catalog = catalog;
    this.streams = streams;
    this.clock = clock;
    thread.setDaemon(true);
  }

  /** Returns once it has caught up, so that no reader takes an old schedule for the newest. */
  void awaitReady() throws InterruptedException {
    start();
    if (!tried.await(HttpApi.PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
      throw ApiError.unavailable("the schedules are still being read from Kafka");
    }
    String cause = failure;
    if (cause != null) {
      throw ApiError.unavailable("cannot read from Kafka: " + cause);
    }
  }

  SystemOutputs of(DefinedSystem system) {
    return outputs.getOrDefault(system.id(), SystemOutputs.NONE).since(system.since());
  }

  @Override
  public synchronized void close() {
    closed = true;
    thread.interrupt();
  }

  private synchronized void start() {
    if (thread.getState() == Thread.State.NEW && !closed) {
      thread.start();
    }
  }

  private void run() {
    persist(
        () -> {
          try (TopicReader<Schedule> schedules = open(Topic.SCHEDULES, Schedule.class);
              TopicReader<Rejection> rejections = open(Topic.REJECTIONS, Rejection.class)) {
            Instant earliest = Instant.now().minus(LOOK_BACK);
            schedules.skipTo(earliest);
            schedules.includeLast(LOOK_BACK_OFFSETS);
            rejections.skipTo(earliest);
            // The readers keep their places through a failure, so no event is sent twice.
            persist(() -> follow(schedules, rejections));
          }
        });
  }

  private void follow(TopicReader<Schedule> schedules, TopicReader<Rejection> rejections) {
    schedules.readToEnd(this::addSchedule);
    catalog.catchUp();
    // Compaction drops a removal in time, while the system's schedules are still there.
    outputs.keySet().removeIf(id -> catalog.find(id) == null);
    rejections.readToEnd(this::addRejection);
    failure = null;
    tried.countDown();
    while (!closed) {
      schedules.pollEntries(POLL).forEach(this::addSchedule);
      catalog.glance();
      rejections.pollEntries(Duration.ZERO).forEach(this::addRejection);
      catalog.removals().forEach(this::forget);
    }
  }

  /** A system's first schedule can overtake its definition, so it is kept if that is unknown. */
  private void addSchedule(Entry<Schedule> entry) {
    Schedule schedule = entry.value();
    if (schedule == null || schedule.getIntervals().isEmpty()) {
      return;
    }
    String id = schedule.getSystem();
    PackedSchedule packed = new PackedSchedule(schedule);
    if (!schedule.getMissed()) {
      outputs.put(id, current(id).with(schedule, packed, entry.timestamp(), clock.instant()));
    }
    streams.publish(id, packed);
  }

  /** Anyone may make up ids, so those of unknown systems are not kept. */
  private void addRejection(Entry<Rejection> entry) {
    Rejection rejection = entry.value();
    String id = rejection == null ? null : rejection.getSystem();
    if (rejection != null && id != null && catalog.find(id) != null) {
      outputs.put(id, current(id).with(rejection, entry.timestamp()));
    }
  }

  /** What is newer than the removal may be of a system whose definition is on its way. */
  private void forget(String id, Instant removed) {
    outputs.computeIfPresent(
        id,
        (same, all) -> {
          SystemOutputs later = all.since(removed);
          return later.newest() == null ? null : later;
        });
  }

  private SystemOutputs current(String id) {
    DefinedSystem system = catalog.find(id);
    return system == null ? outputs.getOrDefault(id, SystemOutputs.NONE) : of(system);
  }

  private void persist(Runnable work) {
    while (!closed) {
      try {
        work.run();
      } catch (RuntimeException error) {
        if (failure == null && !closed) {
          LOG.warn("the API cannot read from Kafka: {}", Failures.describe(error));
        }
        failure = Failures.describe(error);
        tried.countDown();
        LockSupport.parkNanos(RETRY.toNanos());
      }
    }
  }

  private <T extends SpecificRecord> TopicReader<T> open(Topic topic, Class<T> type) {
    return new TopicReader<>(connection, connection.names().of(topic), type);
  }
}
