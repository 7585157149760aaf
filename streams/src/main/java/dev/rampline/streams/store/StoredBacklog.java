package dev.rampline.streams.store;

import dev.rampline.model.BadInputException;
import dev.rampline.rolling.News;
import dev.rampline.rolling.internal.Backlog;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One system's backlog, in the state store. Call {@link #save} before the next commit. */
public final class StoredBacklog implements Backlog {
  /** Room for ten hourly feeds to run a year ahead of another. */
  private static final int MAX_RECORDS = 100_000;

  private static final long MAX_BYTES = 256L << 20;

  private final StoredQueue queue;

  /** The newest is seldom held for long: on the event clock it is often what opens its round. */
  private @Nullable Held unsaved;

  private record Held(Instant round, News news) {}

  public StoredBacklog(StoreSection section) {
    queue = new StoredQueue(section);
  }

  @Override
  public void hold(Instant round, News news) {
    save();
    if (queue.size() >= MAX_RECORDS || queue.bytes() >= MAX_BYTES) {
      throw new BadInputException(
          "too far ahead: "
              + queue.size()
              + " records already wait for later rounds, and there is room for no more");
    }
    unsaved = new Held(round, news);
  }

  @Override
  public List<News> release(Instant round) {
    Held newest = unsaved;
    if (newest != null && queue.size() == 0 && !newest.round().isAfter(round)) {
      unsaved = null;
      return List.of(newest.news());
    }
    save();
    return queue.takeUpTo(round).stream().map(StoredFormat.NEWS::read).toList();
  }

  public void save() {
    if (unsaved != null) {
      queue.add(unsaved.round(), StoredFormat.NEWS.write(unsaved.news()));
      unsaved = null;
    }
  }
}
