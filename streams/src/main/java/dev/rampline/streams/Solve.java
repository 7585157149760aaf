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
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/** One round's solve, which a stream thread hands to the {@link SolvePool} and later collects. */
final class Solve {
  /** A solve up to this long is waited for, so that its schedule goes out with no delay. */
  static final Duration QUICK = Duration.ofMillis(100);

  /** A solver that is this far past the longest deadline is not going to heed it. */
  private static final Duration GIVE_UP = DispatchSettings.LONGEST_SOLVE.plusSeconds(10);

  /** How long a solve is expected to take. */
  enum Pace {
    /** Or so urgent that it must be treated as such. */
    QUICK,
    UNKNOWN,
    SLOW
  }

  private final FutureTask<Outcome> work;
  private final Instant gate;
  private final Supplier<Pace> expected;
  private volatile boolean started;
  private volatile long startNanos;
  private volatile long tookNanos;

  /**
   * A solve that has not begun.
   *
   * @param gate its place in the queue
   */
  Solve(Supplier<Outcome> solver, Instant gate, Supplier<Pace> expected) {
    this.gate = gate;
    this.expected = expected;
    work =
        new FutureTask<>(
            () -> {
              try {
                return solver.get();
              } finally {
                tookNanos = Math.max(1, System.nanoTime() - startNanos);
              }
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
    return runTime().compareTo(QUICK) > 0 || expected.get() == Pace.SLOW;
  }

  boolean isExpectedQuick() {
    return expected.get() == Pace.QUICK;
  }

  /** Whether it is still running, long after it should have ended. */
  boolean isStuck() {
    return tookNanos == 0 && runTime().compareTo(GIVE_UP) > 0;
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
