package dev.rampline.app.service;

import dev.rampline.app.kafka.Failures;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Replaces a stream thread that dies, as one does in a long outage of the broker, but gives up when
 * its replacements die as fast as they are made.
 */
final class RestartPolicy implements StreamsUncaughtExceptionHandler {
  private static final Logger LOG = LoggerFactory.getLogger(RestartPolicy.class);
  private static final Duration WINDOW = Duration.ofMinutes(1);
  private static final int RESTARTS_PER_THREAD = 2;

  private final int mostRestarts;
  private final InstantSource clock;
  private final Deque<Instant> recent = new ArrayDeque<>();
  private @Nullable Throwable fatal;

  RestartPolicy(int threads, InstantSource clock) {
    this.mostRestarts = RESTARTS_PER_THREAD * threads;
    this.clock = clock;
  }

  @Override
  public synchronized StreamThreadExceptionResponse handle(Throwable failure) {
    Instant now = clock.instant();
    recent.removeIf(time -> time.plus(WINDOW).isBefore(now));
    recent.add(now);
    if (recent.size() > mostRestarts || Failures.rootCause(failure) instanceof Error) {
      fatal = fatal == null ? failure : fatal;
      return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }
    LOG.warn("restarting a stream thread after: {}", Failures.describe(failure));
    return StreamThreadExceptionResponse.REPLACE_THREAD;
  }

  /** The failure it gave up on, if any. */
  synchronized @Nullable Throwable fatal() {
    return fatal;
  }
}
