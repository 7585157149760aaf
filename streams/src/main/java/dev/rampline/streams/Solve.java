package dev.rampline.streams;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.rolling.internal.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/** One round's solve, which a stream thread hands to the {@link SolvePool} and later collects. */
final class Solve {
  /** A solve up to this long is waited for, so that its schedule goes out with no delay. */
  static final Duration QUICK = Duration.ofMillis(100);

  private final FutureTask<Outcome> work;
  private final Instant gate;
  private final BooleanSupplier expectedSlow;
  private volatile boolean started;
  private volatile long startNanos;
  private volatile long tookNanos;

  /**
   * A solve that has not begun.
   *
   * @param gate its place in the queue
   * @param expectedSlow whether it should leave the threads for quick solves alone
   */
  Solve(Supplier<Outcome> solver, Instant gate, BooleanSupplier expectedSlow) {
    this.gate = gate;
    this.expectedSlow = expectedSlow;
    work =
        new FutureTask<>(
            () -> {
              Outcome outcome = solver.get();
              tookNanos = System.nanoTime() - startNanos;
              return outcome;
            });
  }

  Instant gate() {
    return gate;
  }

  /** Notes that a thread has been found for it, and returns what that thread is to run. */
  Runnable start() {
    startNanos = System.nanoTime();
    started = true;
    return work;
  }

  /** How long it has run, or ran. */
  Duration runTime() {
    return Duration.ofNanos(
        !started ? 0 : tookNanos > 0 ? tookNanos : System.nanoTime() - startNanos);
  }

  boolean isSlow() {
    return runTime().compareTo(QUICK) > 0 || expectedSlow.getAsBoolean();
  }

  /** Whether it has an outcome, or has been cancelled. */
  boolean isDone() {
    return work.isDone();
  }

  boolean isCancelled() {
    return work.isCancelled();
  }

  /** Whether it is worth looking often. One that has run for a second may well run for many. */
  boolean mayEndSoon() {
    return started && runTime().toSeconds() < 1;
  }

  /** Waits for it to be done, but only while it runs and may yet prove quick. */
  void awaitIfQuick() {
    if (started && !isSlow()) {
      try {
        work.get(QUICK.minus(runTime()).toNanos(), TimeUnit.NANOSECONDS);
      } catch (InterruptedException stopped) {
        throw new InterruptException(stopped);
      } catch (TimeoutException | ExecutionException | CancellationException seenLater) {
        // Whoever collects it finds out.
      }
    }
  }

  /** Interrupts it if it runs, which Rampline's solvers take as their deadline. */
  void cancel() {
    work.cancel(true);
  }

  /**
   * The outcome of a solve that is done; null if it was cancelled.
   *
   * @param failed gives the outcome if it threw
   */
  @Nullable Outcome outcome(Function<Throwable, Outcome> failed) {
    try {
      return work.isCancelled() ? null : work.get();
    } catch (ExecutionException thrown) {
      return failed.apply(requireNonNullElse(thrown.getCause(), thrown));
    } catch (InterruptedException stopped) {
      throw new InterruptException(stopped);
    }
  }
}
