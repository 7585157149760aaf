package dev.rampline.app.kafka;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Notices and logs an outage of the cluster, which Kafka's clients sit out without a sign. */
public final class BrokerProbe implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BrokerProbe.class);
  private static final int TIMEOUT_MS = 5000;
  private static final long PAUSE_MS = 500;
  private static final Duration RECENT = Duration.ofSeconds(2);

  private final String address;
  private final Admin admin;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private volatile boolean reachable = true;
  private volatile long answeredNanos = System.nanoTime();

  @SuppressWarnings("FutureReturnValueIgnored") // The task ends only with the timer.
  public BrokerProbe(Connection connection) {
    address = connection.bootstrapServers();
    admin = connection.admin();
    timer.scheduleWithFixedDelay(this::probe, 0, PAUSE_MS, TimeUnit.MILLISECONDS);
  }

  public boolean isReachable() {
    return reachable;
  }

  /** Turns false sooner than {@link #isReachable}, so also when the cluster is merely slow. */
  boolean hasJustAnswered() {
    return System.nanoTime() - answeredNanos < RECENT.toNanos();
  }

  @Override
  public void close() {
    timer.shutdownNow();
    admin.close(Duration.ZERO);
  }

  private void probe() {
    try {
      ClusterCheck.await(
          admin.describeCluster(new DescribeClusterOptions().timeoutMs(TIMEOUT_MS)).nodes());
      answeredNanos = System.nanoTime();
      if (!reachable) {
        LOG.info("the Kafka broker at {} is back", address);
      }
      reachable = true;
    } catch (KafkaException error) {
      if (reachable && !timer.isShutdown()) {
        LOG.warn("cannot reach the Kafka broker at {}; waiting for it", address);
      }
      reachable = false;
    }
  }
}
