package dev.rampline.streams.store;

import dev.rampline.model.BadInputException;
import dev.rampline.rolling.News;
import dev.rampline.rolling.internal.Backlog;
import java.time.Instant;
import java.util.List;

/** One system's backlog, in the state store. */
public final class StoredBacklog implements Backlog {
  /** Room for ten hourly feeds to run a year ahead of another. */
  private static final int MAX_RECORDS = 100_000;

  private static final long MAX_BYTES = 256L << 20;

  private final StoredQueue queue;

  public StoredBacklog(StoreSection section) {
    queue = new StoredQueue(section);
  }

  @Override
  public void hold(Instant round, News news) {
    if (queue.size() >= MAX_RECORDS || queue.bytes() >= MAX_BYTES) {
      throw new BadInputException(
          "too far ahead: "
              + queue.size()
              + " records already wait for later rounds, and there is room for no more");
    }
    queue.add(round, StoredFormat.NEWS.write(news));
  }

  @Override
  public List<News> release(Instant round) {
    return queue.takeUpTo(round).stream().map(StoredFormat.NEWS::read).toList();
  }
}
