package dev.rampline.streams;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.apache.kafka.streams.processor.internals.StreamThread;
import org.jspecify.annotations.Nullable;

/**
 * The threads that solve, and the queue for them, nearest gate first. Quick and slow solves each
 * have their own share of the threads, and a quick one that proves slow changes sides, so that slow
 * systems delay only each other.
 */
final class SolvePool {
  private static final Executor CALLER = Runnable::run;
  private static final int USUAL_CAPACITY = 1000;

  /** Times the lanes: room for solves that proved slow only after they had begun. */
  private static final int MOST_THREADS_A_LANE = 4;

  /** As many again are kept for solves that are expected to be quick. */
  private static final int MOST_THREADS_A_LANE_IF_QUICK = 2 * MOST_THREADS_A_LANE;

  private final Executor threads;
  private final int lanes;
  private final int capacity;
  private final List<Solve> waiting = new ArrayList<>();
  private final Set<Solve> running = new HashSet<>();

  /**
   * A pool with no work yet.
   *
   * @param lanes how many quick solves run at once, and how many slow ones
   * @param capacity how many more may wait
   */
  SolvePool(Executor threads, int lanes, int capacity) {
    this.threads = threads;
    this.lanes = lanes;
    this.capacity = capacity;
  }

  /**
   * Gives stream threads one pool, with a lane for each core. Its threads end when they have been
   * idle, so it needs no closing. Any other caller is a test driver, which has no transaction to
   * keep short and expects results at once, so it solves on its own thread.
   */
  static Supplier<SolvePool> usual() {
    SolvePool shared =
        new SolvePool(
            Executors.newCachedThreadPool(SolvePool::thread),
            Math.max(2, Runtime.getRuntime().availableProcessors()),
            USUAL_CAPACITY);
    return () ->
        Thread.currentThread() instanceof StreamThread ? shared : new SolvePool(CALLER, 1, 1);
  }

  boolean solvesOnCaller() {
    return threads.equals(CALLER);
  }

  /** If the queue is then too long, the solve with the farthest gate is cancelled. */
  synchronized void submit(Solve solve) {
    int place = waiting.size();
    while (place > 0 && waiting.get(place - 1).gate().isAfter(solve.gate())) {
      place--;
    }
    waiting.add(place, solve);
    startMore();
    if (waiting.size() > capacity) {
      waiting.removeIf(Solve::isDone);
    }
    if (waiting.size() > capacity) {
      waiting.remove(capacity).cancel();
    }
  }

  /** Starts what there is room for. Call it now and then, since solves turn slow as time passes. */
  synchronized void startMore() {
    for (Solve next = takeNext(); next != null; next = takeNext()) {
      Solve solve = next;
      Runnable work = solve.start();
      running.add(solve);
      threads.execute(
          () -> {
            work.run();
            finished(solve);
          });
    }
  }

  private synchronized void finished(Solve solve) {
    running.remove(solve);
    startMore();
  }

  /** A stuck solve keeps its thread but not its place. Its system starts no other meanwhile. */
  private @Nullable Solve takeNext() {
    if (waiting.isEmpty()) {
      return null;
    }
    List<Solve> counted = running.stream().filter(solve -> !solve.isStuck()).toList();
    long slow = counted.stream().filter(Solve::isSlow).count();
    long quick = counted.stream().filter(solve -> !solve.isSlow() && !solve.isDone()).count();
    for (int place = 0; place < waiting.size() && Math.min(slow, quick) < lanes; place++) {
      Solve solve = waiting.get(place);
      int threadsALane =
          solve.isExpectedQuick() ? MOST_THREADS_A_LANE_IF_QUICK : MOST_THREADS_A_LANE;
      if ((solve.isSlow() ? slow : quick) < lanes && counted.size() < threadsALane * lanes) {
        return waiting.remove(place);
      }
    }
    return null;
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "rampline-solver");
    thread.setDaemon(true);
    return thread;
  }
}
