package dev.rampline.streams;

import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.processor.api.ProcessingContext;

/**
 * Commits as soon as a stream thread has nothing more in hand, rather than when the commit interval
 * is up. So one record goes out at once, and a backlog in large transactions.
 */
final class PromptCommit {
  /** Whoever sets a longer interval wants few commits, not quick ones. */
  private static final long LONGEST_INTERVAL_MILLIS = 100;

  private static final ThreadLocal<PromptCommit> OF_THREAD =
      ThreadLocal.withInitial(PromptCommit::new);

  private boolean told;
  private int unprocessed;

  private PromptCommit() {}

  static boolean suits(StreamsConfig config) {
    return config.getLong(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG) <= LONGEST_INTERVAL_MILLIS;
  }

  /** The thread's consumer tells of each poll. Where none does, only the interval counts. */
  static void polled(int records) {
    PromptCommit thread = OF_THREAD.get();
    thread.told = true;
    thread.unprocessed = records;
  }

  static void afterRecord(ProcessingContext context) {
    PromptCommit thread = OF_THREAD.get();
    if (--thread.unprocessed == 0) {
      afterWork(context);
    }
  }

  /** For work that a tick did. */
  static void afterWork(ProcessingContext context) {
    PromptCommit thread = OF_THREAD.get();
    if (thread.told && thread.unprocessed <= 0) {
      context.commit();
    }
  }
}
