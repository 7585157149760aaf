package dev.rampline.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs searches side by side, each on a thread of its own. */
public final class SearchThreads {
  private SearchThreads() {}

  /**
   * Waits for every result. An interrupt of the caller is passed on to the searches, which should
   * then end soon, and the caller stays interrupted.
   */
  public static <T> List<T> runAll(List<Supplier<T>> searches) {
    List<FutureTask<T>> tasks =
        searches.stream().map(search -> new FutureTask<>(search::get)).toList();
    List<Thread> threads = tasks.stream().map(SearchThreads::started).toList();
    List<T> results = new ArrayList<>();
    boolean interrupted = false;
    try {
      while (results.size() < tasks.size()) {
        try {
          results.add(tasks.get(results.size()).get());
        } catch (InterruptedException cancelled) {
          interrupted = true;
          threads.forEach(Thread::interrupt);
        }
      }
      return results;
    } catch (ExecutionException failed) {
      threads.forEach(Thread::interrupt);
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static Thread started(Runnable search) {
    Thread thread = new Thread(search, "rampline-search");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
