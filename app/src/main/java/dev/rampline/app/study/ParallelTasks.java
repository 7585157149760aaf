package dev.rampline.app.study;

import dev.rampline.app.print.Progress;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Runs tasks on all cores, under a progress bar. */
final class ParallelTasks {
  private ParallelTasks() {}

  /** The results, in the order of the tasks. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  static <T> List<T> run(String what, List<Supplier<T>> tasks, PrintWriter err) {
    Progress progress = new Progress(err, System.console() != null, what, tasks.size());
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<CompletableFuture<T>> results =
          tasks.stream()
              .map(task -> CompletableFuture.supplyAsync(task, pool))
              .map(result -> result.whenComplete((value, error) -> progress.advance()))
              .toList();
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }
}
