package dev.rampline.app.web;

import dev.rampline.model.BadInputException;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Definitions;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The state of every system, for the live page. One thread writes and any may read. States are
 * immutable, so no reader holds up the writer.
 */
final class Board {
  private final long traceBytes;
  private final Map<String, WatchedSystem> systems = new ConcurrentHashMap<>();
  private volatile List<Refusal> strayRefusals = List.of();

  /** All systems' traces together take at most about {@code traceBytes}. */
  Board(long traceBytes) {
    this.traceBytes = traceBytes;
  }

  /** A definition that the dispatcher rejects leaves the one before it, here as there. */
  void define(SystemDefinition definition) {
    try {
      Definitions.check(definition);
    } catch (BadInputException rejected) {
      return;
    }
    WatchedSystem.Setup setup = WatchedSystem.Setup.of(definition);
    long formerShare = share();
    systems.compute(
        setup.id(), (id, state) -> state == null ? new WatchedSystem(setup) : state.with(setup));
    if (share() < formerShare) {
      systems.replaceAll((id, state) -> state.within(share()));
    }
  }

  void remove(String id) {
    systems.remove(id);
  }

  void add(Schedule schedule, Instant time) {
    if (!schedule.getIntervals().isEmpty()) {
      systems.computeIfPresent(
          schedule.getSystem(), (id, state) -> state.with(schedule, time).within(share()));
    }
  }

  void add(Rejection rejection, Instant time) {
    Refusal refusal = Refusal.of(rejection, time);
    String id = rejection.getSystem();
    if (id == null || systems.computeIfPresent(id, (same, state) -> state.with(refusal)) == null) {
      strayRefusals = refusal.addedTo(strayRefusals);
    }
  }

  @Nullable WatchedSystem system(String id) {
    return systems.get(id);
  }

  Collection<WatchedSystem> systems() {
    return systems.values();
  }

  /** The newest rejections that belong to no known system. */
  List<Refusal> strayRefusals() {
    return strayRefusals;
  }

  /** It halves when the systems double, so that all are seldom cut at once. */
  private long share() {
    return traceBytes / (2L * Integer.highestOneBit(Math.max(1, systems.size())));
  }
}
