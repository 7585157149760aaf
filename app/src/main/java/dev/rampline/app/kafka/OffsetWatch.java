package dev.rampline.app.kafka;

import dev.rampline.streams.InputWatch;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RetriableException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sees from a dispatcher's committed offsets what input waits for it. Its thread asks the cluster
 * only while a mark is open or the backlog is wanted.
 */
public final class OffsetWatch implements InputWatch, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OffsetWatch.class);
  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration RETRY = Duration.ofMillis(500);

  /** Well within the ten seconds that Prometheus allows a scrape. */
  private static final Duration BACKLOG_PATIENCE = Duration.ofSeconds(2);

  private final Subscription subscription;
  private final BrokerProbe broker;
  private final Admin admin;
  private final GroupOffsets offsets;
  private final RecordCounter records;
  private final InputMarks marks;
  private final InstanceShare share;
  private final Semaphore work = new Semaphore(0);
  private final AtomicReference<@Nullable CompletableFuture<Long>> wantedBacklog =
      new AtomicReference<>();
  private final Thread thread = new Thread(this::run, "rampline-input-watch");
  private volatile long lastBacklog;
  private volatile boolean closed;

  public OffsetWatch(Connection connection, Subscription subscription) {
    this.subscription = subscription;
    records = new RecordCounter(connection);
    admin = connection.admin();
    broker = new BrokerProbe(connection);
    offsets = new GroupOffsets(admin, subscription);
    marks = new InputMarks(subscription, offsets, records);
    share = new InstanceShare(admin, subscription);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public boolean isConnected() {
    return broker.hasJustAnswered();
  }

  /** Slower to turn false than {@link #isConnected}, so that health does not flicker. */
  public boolean reachesBroker() {
    return broker.isReachable();
  }

  @Override
  public BooleanSupplier mark() {
    BooleanSupplier mark = marks.add();
    work.release();
    return mark;
  }

  /**
   * The records in this instance's partitions that have yet to reach their system. While the
   * cluster gives no prompt answer, it is the last figure.
   */
  public long backlogRecords() {
    if (!isConnected()) {
      return lastBacklog;
    }
    CompletableFuture<Long> own = new CompletableFuture<>();
    CompletableFuture<Long> earlier = wantedBacklog.compareAndExchange(null, own);
    work.release();
    return (earlier == null ? own : earlier)
        .completeOnTimeout(lastBacklog, BACKLOG_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
    broker.close();
    admin.close(Duration.ZERO);
  }

  private void run() {
    try (records) {
      boolean warned = false;
      while (!closed) {
        if (!marks.anyOpen()) {
          work.acquire();
        }
        work.drainPermits();
        try {
          look();
          warned = false;
          Thread.sleep(POLL.toMillis());
        } catch (RuntimeException error) {
          // The probe reports an outage, and the rest of what can be retried passes by itself.
          if (!warned && !closed && !(error instanceof RetriableException)) {
            warned = true;
            LOG.warn("cannot see how much input is waiting: {}", Failures.describe(error));
          }
          Thread.sleep(RETRY.toMillis());
        }
      }
    } catch (InterruptedException | InterruptException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private void look() {
    CompletableFuture<Long> wanted = wantedBacklog.getAndSet(null);
    try {
      if (marks.anyOpen()) {
        marks.advance();
      }
      if (wanted != null) {
        lastBacklog = countBacklog();
      }
    } finally {
      if (wanted != null) {
        wanted.complete(lastBacklog);
      }
    }
  }

  /** One transaction moves a record from an input to the repartition topic, so it counts once. */
  private long countBacklog() {
    Set<TopicPartition> own = share.of(offsets.partitionsOf(subscription.allTopics()));
    Map<TopicPartition, Long> committed = offsets.committed();
    return records.count(
        offsets.unread(committed, offsets.ends(own, IsolationLevel.READ_COMMITTED)));
  }
}
