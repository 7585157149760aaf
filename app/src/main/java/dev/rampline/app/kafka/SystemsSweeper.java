package dev.rampline.app.kafka;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Follows the systems topic on a thread of its own. When a system is replaced or removed under one
 * key, it does the same under the system's other keys, before compaction can bring them to light.
 */
public final class SystemsSweeper implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SystemsSweeper.class);
  private static final Duration WAIT = Duration.ofSeconds(1);
  private static final Duration RETRY = Duration.ofSeconds(10);

  private final Thread thread;
  private volatile boolean closed;

  public SystemsSweeper(Connection connection) {
    thread = new Thread(() -> run(connection), "rampline-systems-sweeper");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  private void run(Connection connection) {
    String lastFailure = "";
    try {
      while (!closed) {
        try (SystemKeys keys = new SystemKeys(connection)) {
          while (!closed) {
            keys.sweep(WAIT);
          }
        } catch (RuntimeException error) {
          String failure = Failures.describe(error);
          if (!closed && !failure.equals(lastFailure)) {
            LOG.warn("cannot clear old definitions from the systems topic: {}", failure);
          }
          lastFailure = failure;
          Thread.sleep(RETRY.toMillis());
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }
}
