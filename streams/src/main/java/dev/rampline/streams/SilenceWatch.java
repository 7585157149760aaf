package dev.rampline.streams;

import dev.rampline.model.internal.Words;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the log and the listener whenever a system's silent feeds change. */
final class SilenceWatch {
  private static final Logger LOG = LoggerFactory.getLogger(SilenceWatch.class);

  private final DispatchListener listener;
  private Map<String, List<String>> reported = Map.of();

  SilenceWatch(DispatchListener listener) {
    this.listener = listener;
  }

  void check(Collection<RunningSystem> systems, Instant now) {
    Map<String, List<String>> current = new HashMap<>();
    for (RunningSystem system : systems) {
      List<String> silent = system.silentFeeds(now);
      current.put(system.id(), silent);
      if (!silent.equals(reported.getOrDefault(system.id(), List.of()))) {
        if (!silent.isEmpty()) {
          LOG.warn("{}: no fresh forecast from {}", system.id(), Words.listed(silent));
        }
        listener.silentFeeds(system.id(), silent);
      }
    }
    reported = current;
  }
}
