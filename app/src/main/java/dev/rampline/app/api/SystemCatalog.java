package dev.rampline.app.api;

import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Failures;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.kafka.TopicReader;
import dev.rampline.app.kafka.TopicReader.Entry;
import dev.rampline.model.internal.Words;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Topic;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.streams.StreamsConfig;
import org.jspecify.annotations.Nullable;

/** The systems topic as a table that any thread may read, and bring up to date. */
final class SystemCatalog implements AutoCloseable {
  private final Connection connection;
  private final NavigableMap<String, DefinedSystem> systems = new ConcurrentSkipListMap<>();
  private final Map<String, Instant> removals = new ConcurrentHashMap<>();
  private final Lock reading = new ReentrantLock(true);
  private @Nullable TopicReader<SystemDefinition> reader;
  private long currentAsOfNanos = System.nanoTime();
  private volatile boolean closed;

  SystemCatalog(Connection connection) {
    // A broker answers a connection in order, so a waiting fetch would hold up the next catch-up.
    this.connection =
        connection.withDefaults(
            Map.of(
                StreamsConfig.consumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG),
                "0",
                StreamsConfig.consumerPrefix(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG),
                Long.toString(HttpApi.PATIENCE.toMillis())));
  }

  Collection<DefinedSystem> all() {
    return systems.values();
  }

  @Nullable DefinedSystem find(String id) {
    return systems.get(id);
  }

  /** A system as last read. Before it says that there is none, it asks the broker. */
  DefinedSystem require(String id) {
    DefinedSystem known = systems.get(id);
    return known != null ? known : requireCurrent(id);
  }

  /** A system as it is now, whichever instance or producer has just defined it. */
  DefinedSystem requireCurrent(String id) {
    catchUp();
    DefinedSystem system = systems.get(id);
    if (system == null) {
      throw new ApiError(HttpStatus.NOT_FOUND, "unknown system " + Words.quoted(id));
    }
    return system;
  }

  /** When each system was removed whose id none has taken since. */
  Map<String, Instant> removals() {
    return Collections.unmodifiableMap(removals);
  }

  /** Reads all that the broker had when this was called. Callers that wait share one reading. */
  void catchUp() {
    long askedNanos = System.nanoTime();
    lock();
    try {
      if (askedNanos - currentAsOfNanos >= 0) {
        long beganNanos = System.nanoTime();
        reader().readToEnd(this::add);
        currentAsOfNanos = beganNanos;
      }
    } catch (IllegalStateException | KafkaException failure) {
      throw ApiError.unavailable(
          "cannot read the systems from Kafka: " + Failures.describe(failure));
    } finally {
      reading.unlock();
    }
  }

  /** Takes in what has arrived, and waits for nothing. */
  void glance() {
    if (reading.tryLock()) {
      try {
        reader().pollEntries(Duration.ZERO).forEach(this::add);
      } finally {
        reading.unlock();
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    reading.lock();
    try {
      if (reader != null) {
        reader.close();
      }
    } finally {
      reading.unlock();
    }
  }

  private void lock() {
    try {
      if (!reading.tryLock(HttpApi.PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
        throw ApiError.unavailable("the systems are still being read from Kafka");
      }
    } catch (InterruptedException stopped) {
      throw new InterruptException(stopped);
    }
  }

  private TopicReader<SystemDefinition> reader() {
    if (closed) {
      throw ApiError.unavailable("the service is stopping");
    }
    if (reader == null) {
      reader =
          new TopicReader<>(
              connection, connection.names().of(Topic.SYSTEMS), SystemDefinition.class);
    }
    return reader;
  }

  private void add(Entry<SystemDefinition> entry) {
    if (entry.value() != null) {
      define(entry.value(), entry);
    } else if (entry.key() != null) {
      removals.put(entry.key(), entry.timestamp());
      systems.remove(entry.key());
    }
  }

  /** As in the dispatcher, neither the same definition again nor a broken one changes anything. */
  private void define(SystemDefinition definition, Entry<SystemDefinition> place) {
    String id = definition.getSystem();
    DefinedSystem old = systems.get(id);
    if ((old != null && old.definition().equals(definition)) || !Systems.isAccepted(definition)) {
      return;
    }
    boolean wasRemoved = removals.remove(id) != null;
    boolean startsAfresh =
        old == null ? wasRemoved : old.definition().getClock() != definition.getClock();
    Instant since = old == null ? Instant.MIN : old.since();
    systems.put(
        id,
        DefinedSystem.of(
            definition,
            place,
            old == null && !wasRemoved,
            startsAfresh ? place.timestamp() : since));
  }
}
