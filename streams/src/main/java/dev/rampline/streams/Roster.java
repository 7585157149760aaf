package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Solver;
import dev.rampline.rolling.internal.Rounds;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.store.ScheduleSummary;
import dev.rampline.streams.store.StoreSection;
import dev.rampline.streams.store.StoredFormat;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The systems of one task: restored from its store, and added, replaced and removed there. */
final class Roster {
  private static final Logger LOG = LoggerFactory.getLogger(Roster.class);

  private final StoreSection definitions;
  private final StoreSection states;
  private final Function<SystemDefinition, Solver> solvers;
  private final DispatchListener listener;
  private final Map<String, RunningSystem> systems = new LinkedHashMap<>();

  Roster(
      StoreSection section,
      Function<SystemDefinition, Solver> solvers,
      DispatchListener listener,
      Instant now) {
    definitions = section.under("definitions");
    states = section.under("states");
    this.solvers = solvers;
    this.listener = listener;
    for (String id : definitions.names()) {
      SystemDefinition definition =
          StoredFormat.DEFINITION.read(requireNonNull(definitions.get(id)));
      try {
        start(definition, Definitions.storedRounds(definition, solvers), now);
      } catch (BadInputException error) {
        LOG.error("{}: not dispatched until it is defined anew: {}", id, error.getMessage());
      }
    }
  }

  @Nullable RunningSystem get(String id) {
    return systems.get(id);
  }

  Collection<RunningSystem> all() {
    return systems.values();
  }

  /**
   * Adds or replaces a system. The same definition again changes nothing, and one on another clock
   * starts afresh.
   *
   * @throws BadInputException if the definition is broken; then the old one stays
   */
  RunningSystem define(SystemDefinition definition, Instant now) {
    String id = definition.getSystem();
    RunningSystem running = systems.get(id);
    if (running != null && running.definition().equals(definition)) {
      return running;
    }
    Rounds rounds = Definitions.rounds(definition, solvers);
    definitions.put(id, StoredFormat.DEFINITION.write(definition));
    if (running != null && running.definition().getClock() == definition.getClock()) {
      running.replace(definition, rounds, now);
      listener.systemStarted(id);
      return running;
    }
    states.under(id).clear();
    return start(definition, rounds, now);
  }

  void remove(String id) {
    definitions.delete(id);
    states.under(id).clear();
    if (systems.remove(id) != null) {
      listener.systemStopped(id);
    }
  }

  /** The task is closing; its systems stay in the store. */
  void close() {
    systems.values().forEach(RunningSystem::cancelSolve);
    systems.keySet().forEach(listener::systemStopped);
    systems.clear();
  }

  private RunningSystem start(SystemDefinition definition, Rounds rounds, Instant now) {
    String id = definition.getSystem();
    RunningSystem running = new RunningSystem(definition, rounds, states.under(id), now);
    systems.put(id, running);
    listener.systemStarted(id);
    ScheduleSummary last = running.last();
    if (last != null) {
      listener.summarised(id, last);
    }
    return running;
  }
}
