package dev.rampline.streams;

import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.streams.store.ScheduleSummary;
import java.time.Duration;
import java.util.List;

/**
 * Hears what the dispatcher does, for metrics and health. Calls come from every stream thread and
 * must return quickly. They come before the commit, so work that a fault undoes is heard again.
 */
public interface DispatchListener {
  DispatchListener NONE = new DispatchListener() {};

  /** This instance now dispatches a system: it was defined, replaced, restored or moved here. */
  default void systemStarted(String system) {}

  /** This instance no longer dispatches a system: it was removed or moved away. */
  default void systemStopped(String system) {}

  /**
   * A schedule was published.
   *
   * @param lag since the record, or the gate, that called for it
   */
  default void dispatched(Schedule schedule, Duration lag) {}

  /**
   * What is known of a system's last schedule: at each new one, and when it is restored. Not API.
   */
  public default void summarised(String system, ScheduleSummary last) {}

  default void rejected(Rejection rejection) {}

  /**
   * The awaited feeds that hold a system up on the event clock, or that missed the last gate on the
   * live clock. It is called when they change; an empty list means all is well again.
   */
  default void silentFeeds(String system, List<String> feeds) {}

  /** Records began, or ceased, to wait for the schema registry. */
  default void waitingForRegistry(boolean waiting) {}
}
