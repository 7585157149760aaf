package dev.rampline.rolling.internal;

import dev.rampline.model.BadInputException;
import dev.rampline.rolling.News;
import java.time.Instant;
import java.util.List;

/**
 * News for rounds that are not yet open. It lies outside {@link SystemState} because one feed may
 * run months ahead of another.
 */
public interface Backlog {
  /**
   * Keeps news until its round opens.
   *
   * @throws BadInputException if there is no room
   */
  void hold(Instant round, News news);

  /** Takes out the news for a round and all before it: by round, then in order of arrival. */
  List<News> release(Instant round);
}
