package dev.rampline.app.api;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Hands each schedule to those who listen to its system, and never waits for one of them. */
final class EventStreams implements AutoCloseable {
  private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  /** The schedules that wait for one reader. */
  final class Listener implements AutoCloseable {
    /** A reader that is this far behind is cut off, since passing over some would mislead it. */
    static final long MOST_WAITING_BYTES = 8 << 20;

    private final String system;
    private final BlockingQueue<PackedSchedule> waiting = new LinkedBlockingQueue<>();
    private final AtomicLong waitingBytes = new AtomicLong();

    private Listener(String system) {
      this.system = system;
    }

    boolean isOpen() {
      return !closed && listeners.contains(this);
    }

    /** Null if none comes in that time. */
    @Nullable PackedSchedule next(Duration wait) throws InterruptedException {
      PackedSchedule schedule = waiting.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
      if (schedule != null) {
        waitingBytes.addAndGet(-schedule.bytes());
      }
      return schedule;
    }

    @Override
    public void close() {
      listeners.remove(this);
      waiting.clear();
    }

    private void offer(PackedSchedule schedule) {
      if (waitingBytes.getAndAdd(schedule.bytes()) > MOST_WAITING_BYTES) {
        close();
      } else {
        waiting.add(schedule);
      }
    }
  }

  Listener listen(String system) {
    Listener listener = new Listener(system);
    listeners.add(listener);
    return listener;
  }

  void publish(String system, PackedSchedule schedule) {
    for (Listener listener : listeners) {
      if (listener.system.equals(system)) {
        listener.offer(schedule);
      }
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
