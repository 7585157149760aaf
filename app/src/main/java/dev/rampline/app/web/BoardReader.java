package dev.rampline.app.web;

import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Failures;
import dev.rampline.app.kafka.TopicReader;
import dev.rampline.app.kafka.TopicReader.Entry;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a board up to date from Kafka, on a thread and consumers of its own. It starts when the
 * board is first asked for, so a page that nobody opens costs dispatch nothing.
 */
final class BoardReader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BoardReader.class);
  private static final long TRACE_BYTES = 128L << 20;
  private static final Duration LOOK_BACK = Duration.ofDays(1);
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration RETRY = Duration.ofSeconds(2);

  private final Connection connection;
  private final Thread thread = new Thread(this::run, "rampline-page");
  private volatile Board board = new Board(TRACE_BYTES);
  private volatile boolean loading = true;
  private volatile @Nullable String failure;
  private volatile boolean closed;

  BoardReader(Connection connection) {
    this.connection = connection;
    thread.setDaemon(true);
  }

  synchronized Board board() {
    if (thread.getState() == Thread.State.NEW && !closed) {
      thread.start();
    }
    return board;
  }

  /** Whether it has yet to catch up for the first time. */
  boolean isLoading() {
    return loading;
  }

  Optional<String> trouble() {
    return Optional.ofNullable(failure).map(cause -> "the page cannot read from Kafka: " + cause);
  }

  @Override
  public synchronized void close() {
    closed = true;
    thread.interrupt();
  }

  private void run() {
    try {
      while (!closed) {
        try {
          follow(new Board(TRACE_BYTES));
        } catch (RuntimeException error) {
          if (failure == null && !closed) {
            LOG.warn("the page cannot read from Kafka: {}", Failures.describe(error));
          }
          failure = Failures.describe(error);
          Thread.sleep(RETRY.toMillis());
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  /** Fills a new board, which replaces the old one once it has caught up. */
  private void follow(Board fresh) {
    try (TopicReader<SystemDefinition> systems = open(Topic.SYSTEMS, SystemDefinition.class);
        TopicReader<Schedule> schedules = open(Topic.SCHEDULES, Schedule.class);
        TopicReader<Rejection> rejections = open(Topic.REJECTIONS, Rejection.class)) {
      Instant opened = Instant.now();
      schedules.skipTo(opened.minus(LOOK_BACK));
      rejections.skipTo(opened.minus(LOOK_BACK));
      define(fresh, systems.readToEnd());
      while (!closed) {
        List<Entry<Schedule>> entries = schedules.pollEntries(POLL);
        // A system's first schedule can overtake its definition.
        boolean overtaken =
            entries.stream()
                .map(Entry::value)
                .anyMatch(s -> s != null && fresh.system(s.getSystem()) == null);
        define(fresh, overtaken ? systems.readToEnd() : systems.pollEntries(Duration.ZERO));
        entries.forEach(entry -> add(fresh, entry));
        for (Entry<Rejection> entry : rejections.pollEntries(Duration.ZERO)) {
          if (entry.value() != null) {
            fresh.add(entry.value(), entry.timestamp());
          }
        }
        if (entries.isEmpty() || entries.stream().anyMatch(e -> e.timestamp().isAfter(opened))) {
          board = fresh;
          loading = false;
          failure = null;
        }
      }
    }
  }

  private static void define(Board board, List<Entry<SystemDefinition>> entries) {
    for (Entry<SystemDefinition> entry : entries) {
      if (entry.value() != null) {
        board.define(entry.value());
      } else if (entry.key() != null) {
        board.remove(entry.key());
      }
    }
  }

  /** One odd record must not blank the page for every system. */
  private static void add(Board board, Entry<Schedule> entry) {
    try {
      if (entry.value() != null) {
        board.add(entry.value(), entry.timestamp());
      }
    } catch (RuntimeException error) {
      LOG.warn("the page skipped a schedule: {}", Failures.describe(error));
    }
  }

  private <T extends SpecificRecord> TopicReader<T> open(Topic topic, Class<T> type) {
    return new TopicReader<>(connection, connection.names().of(topic), type);
  }
}
