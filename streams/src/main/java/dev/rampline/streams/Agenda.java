package dev.rampline.streams;

import static dev.rampline.model.internal.Times.earlier;

import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Which of a task's systems need attention, and when. */
final class Agenda {
  /** The systems that may have something to do now, longest waiting first. */
  private final Set<RunningSystem> stirred = new LinkedHashSet<>();

  private final Set<RunningSystem> solving = new LinkedHashSet<>();

  /** No live gate comes before this. */
  private Instant nextGate = Instant.MIN;

  void stir(RunningSystem system) {
    stirred.add(system);
  }

  boolean isStirred(RunningSystem system) {
    return stirred.contains(system);
  }

  List<RunningSystem> stirred() {
    return List.copyOf(stirred);
  }

  void drop(RunningSystem system) {
    stirred.remove(system);
    solving.remove(system);
  }

  /** Notes what a system waits for once it has had its turn. */
  void note(RunningSystem system) {
    nextGate = earlier(nextGate, system.nextGate());
    if (system.solve() != null) {
      solving.add(system);
    }
  }

  void stirSolved() {
    solving.stream().filter(RunningSystem::canCollect).forEach(stirred::add);
  }

  void stirAtGates(Collection<RunningSystem> systems, Instant now) {
    if (now.isAfter(nextGate)) {
      nextGate = Instant.MAX;
      for (RunningSystem system : systems) {
        if (system.solve() == null && system.wakesAt(now)) {
          stirred.add(system);
        }
        note(system);
      }
    }
  }

  /** Whether work is left, or a solve may be about to end. */
  boolean isBusy() {
    return !stirred.isEmpty()
        || solving.stream()
            .map(RunningSystem::solve)
            .anyMatch(solve -> solve != null && solve.mayEndSoon());
  }

  /** Whether a solve is under way, or a gate comes before a time. */
  boolean expectsAnythingBy(Instant time) {
    return !solving.isEmpty() || time.isAfter(nextGate);
  }
}
