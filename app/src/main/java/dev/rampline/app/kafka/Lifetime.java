package dev.rampline.app.kafka;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** Closes what a command opened, last first, when the command ends or the process is told to. */
public final class Lifetime implements AutoCloseable {
  private final Deque<AutoCloseable> opened = new ArrayDeque<>();
  private final Thread onSignal = new Thread(this::closeAll, "rampline-shutdown");
  private volatile boolean over;

  public Lifetime() {
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  /**
   * Opens a resource whose {@code close} is safe to call from another thread. A signal that arrives
   * meanwhile waits for it, so that nothing half open is left behind.
   */
  public synchronized <T extends AutoCloseable> T open(Supplier<T> opener) {
    if (over) {
      throw new CancellationException("stopped");
    }
    T resource = opener.get();
    opened.push(resource);
    return resource;
  }

  /** Whether closing has begun, so that a loop should end and its failures mean nothing. */
  public boolean isOver() {
    return over;
  }

  @Override
  public void close() {
    closeAll();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException shuttingDown) {
      // The hook has run or is running, and finds nothing left to close.
    }
  }

  private void closeAll() {
    over = true;
    synchronized (this) {
      // An interrupt is how a command run in a thread is stopped; it must not cut closing short.
      boolean interrupted = Thread.interrupted();
      while (!opened.isEmpty()) {
        try {
          opened.pop().close();
        } catch (Exception error) {
          LoggerFactory.getLogger(Lifetime.class).warn("while stopping: {}", error.toString());
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
