package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.internal.Outcome;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.store.Envelope;
import dev.rampline.streams.store.StoreSection;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/**
 * What one task does with each record and with the passing of time. It never waits long: a solve
 * that is not quick is collected later, and its system's records wait behind it in the inbox.
 */
final class DispatchTask {
  /** After working this long it lets the thread commit, and goes on at the next tick. */
  private static final Duration TURN = Duration.ofMillis(200);

  private static final Duration TIDYING = Duration.ofMillis(900);

  private final Roster roster;
  private final Inbox inbox;
  private final Publisher publisher;
  private final Reporter reporter;
  private final SilenceWatch silence;
  private final CatchUp catchUp;
  private final SolvePool pool;

  /** The systems that may have something to do, longest waiting first. */
  private final Set<RunningSystem> stirred = new LinkedHashSet<>();

  private final Set<RunningSystem> solving = new LinkedHashSet<>();

  /** Solver threads read it too. */
  private volatile Instant now;

  private boolean gatesHeld;

  /** No live gate comes before this. */
  private Instant nextGate = Instant.MIN;

  private Instant tidiedAt;

  DispatchTask(StoreSection section, Publisher publisher, Facilities facilities, Instant now) {
    this.publisher = publisher;
    this.now = now;
    tidiedAt = now;
    pool = facilities.pool().get();
    reporter = new Reporter(publisher, facilities.listener());
    roster = new Roster(section, facilities.solvers(), facilities.listener(), now);
    inbox = new Inbox(section.under("early"));
    silence = new SilenceWatch(facilities.listener());
    catchUp =
        new CatchUp(
            facilities.watch(), roster.all().stream().anyMatch(system -> system.wakesAt(now)), now);
    stirred.addAll(roster.all());
  }

  void receive(String id, byte[] envelope, Instant time) {
    catchUp.heard(time);
    moveTo(time);
    route(id, envelope);
    RunningSystem system = roster.get(id);
    if (system != null) {
      work(system, turnEnd());
    }
  }

  /**
   * Closes gates, collects solves, resumes work and tidies up. Says whether any system had work.
   */
  boolean tick(Instant time) {
    moveTo(time);
    pool.startMore();
    solving.stream().filter(RunningSystem::canCollect).forEach(stirred::add);
    if (!gatesHeld && now.isAfter(nextGate)) {
      nextGate = Instant.MAX;
      roster.all().forEach(this::watchGate);
    }
    boolean anyWork = !stirred.isEmpty();
    long turnEnd = turnEnd();
    for (RunningSystem system : List.copyOf(stirred)) {
      if (System.nanoTime() < turnEnd && stirred.contains(system)) {
        work(system, turnEnd);
      }
    }
    if (Duration.between(tidiedAt, now).abs().compareTo(TIDYING) >= 0) {
      tidy();
    }
    return anyWork;
  }

  /** Whether a tick soon would be of use: work is left, or a solve may be about to end. */
  boolean isBusy() {
    return !stirred.isEmpty()
        || solving.stream()
            .map(RunningSystem::solve)
            .anyMatch(solve -> solve != null && solve.mayEndSoon());
  }

  /** Whether a solve is under way, or a gate is to be closed within so long. */
  boolean isWatchful(Duration time) {
    return gatesHeld || !solving.isEmpty() || now.plus(time).isAfter(nextGate);
  }

  void close() {
    roster.close();
  }

  private void tidy() {
    tidiedAt = now;
    if (!catchUp.isReading()) {
      inbox.expire(now, id -> roster.get(id) != null, this::rejectUnknown);
    }
    silence.check(roster.all(), now);
  }

  private void watchGate(RunningSystem system) {
    if (system.solve() == null && system.wakesAt(now)) {
      stirred.add(system);
    }
    noteGate(system);
  }

  private void noteGate(RunningSystem system) {
    nextGate = Collections.min(List.of(nextGate, system.nextGate()));
  }

  private void moveTo(Instant time) {
    now = time;
    boolean wereHeld = gatesHeld;
    gatesHeld = catchUp.holdsAt(time);
    if (wereHeld && !gatesHeld) {
      for (RunningSystem system : roster.all()) {
        if (system.isLive()) {
          system.forgetEndedSolve();
          stirred.add(system);
        }
      }
    }
  }

  /** Applies a record at once if nothing is ahead of it; else leaves it in the inbox. */
  private void route(String id, byte[] bytes) {
    Envelope envelope = Envelope.of(bytes);
    RunningSystem system = roster.get(id);
    Envelope.Told told = envelope.content() instanceof Envelope.Told each ? each : null;
    if (system == null && told != null) {
      if (inbox.hasRoomForUnknown(id)) {
        inbox.add(id, bytes, now);
      } else {
        rejectUnknown(id, envelope);
      }
    } else if (system == null || envelope.content() instanceof Envelope.Refused || isIdle(system)) {
      apply(id, envelope);
    } else if (told != null && !inbox.hasRoomFor(id)) {
      publisher.reject(
          id, envelope.origin(), "too many records already wait for the system's solves", null);
    } else {
      inbox.add(id, bytes, now);
      if (told != null && system.isOvertakenBy(told.news(), now)) {
        system.cancelSolve();
      }
    }
  }

  private long turnEnd() {
    return pool.solvesOnCaller() ? Long.MAX_VALUE : System.nanoTime() + TURN.toNanos();
  }

  private boolean isHeld(RunningSystem system) {
    return gatesHeld && system.isLive();
  }

  private boolean isIdle(RunningSystem system) {
    return system.solve() == null && !inbox.has(system.id()) && !stirred.contains(system);
  }

  /** Takes a system as far as it can go in this turn, and saves it. */
  private void work(RunningSystem system, long turnEnd) {
    boolean more = step(system);
    while (more && System.nanoTime() < turnEnd) {
      more = step(system);
    }
    stirred.remove(system);
    solving.remove(system);
    if (roster.get(system.id()) == system) {
      system.save();
      noteGate(system);
      if (more) {
        stirred.add(system);
      }
      if (system.solve() != null) {
        solving.add(system);
      }
    }
  }

  /**
   * Does the next thing that a system has to do, and says whether there may be more. A live system
   * reads all its news before it solves, so as not to fall behind. On the event clock each record's
   * rounds are solved before the next is read, so that no schedule depends on how long a solve
   * took.
   */
  private boolean step(RunningSystem system) {
    if (roster.get(system.id()) != system) {
      return false;
    }
    if (system.solve() != null) {
      return !isHeld(system) && system.canCollect() && collect(system);
    }
    boolean readsFirst = isHeld(system) || (system.isLive() && inbox.has(system.id()));
    if (!readsFirst && system.advance(now)) {
      Solve solve = system.beginSolve(() -> now);
      pool.submit(solve);
      solve.awaitIfQuick();
      // One that the pool had no room for is tried again at the next tick.
      return system.canCollect() && !solve.isCancelled() && collect(system);
    }
    if (inbox.has(system.id())) {
      apply(system.id(), Envelope.of(inbox.take(system.id())));
      return true;
    }
    return false;
  }

  private boolean collect(RunningSystem system) {
    Outcome outcome = system.collect(now);
    if (outcome != null) {
      reporter.report(system, outcome, now);
    }
    return true;
  }

  private void apply(String id, Envelope envelope) {
    Envelope.Content content = envelope.content();
    try {
      if (content instanceof Envelope.Told told) {
        requireNonNull(roster.get(id)).receive(told, envelope.origin().time(), now);
      } else if (content instanceof Envelope.Refused refused) {
        publisher.reject(id, envelope.origin(), refused.reason(), refused.payload());
      } else {
        redefine(id, content instanceof Envelope.Defined defined ? defined.definition() : null);
      }
    } catch (KafkaException notTheRecordsFault) {
      throw notTheRecordsFault;
    } catch (RuntimeException bad) {
      // Thrown on, it would be read again for ever and stop every system of the task.
      String reason =
          bad instanceof BadInputException ? String.valueOf(bad.getMessage()) : bad.toString();
      publisher.reject(id, envelope.origin(), reason, null);
    }
  }

  /** Adds, replaces or, with no definition, removes a system. */
  private void redefine(String id, @Nullable SystemDefinition definition) {
    RunningSystem old = roster.get(id);
    Set<String> gone = new LinkedHashSet<>();
    if (old != null && !old.definition().equals(definition)) {
      old.system().units().forEach(unit -> gone.add(unit.id()));
      // What the plant did while the dispatcher was down, it did as the old case has it.
      for (Outcome missed = old.nextMissed(now); missed != null; missed = old.nextMissed(now)) {
        reporter.report(old, missed, now);
      }
    }
    if (definition == null) {
      roster.remove(id);
    } else {
      RunningSystem defined = roster.define(definition, now);
      defined.system().units().forEach(unit -> gone.remove(unit.id()));
      stirred.add(defined);
    }
    gone.forEach(unit -> publisher.withdraw(id, unit));
    if (definition == null && old != null) {
      stirred.remove(old);
      reroute(id);
    }
  }

  /** What waited behind a system's removal is now for an unknown system, or defines it anew. */
  private void reroute(String id) {
    List<byte[]> waiting = new ArrayList<>();
    while (inbox.has(id)) {
      waiting.add(inbox.take(id));
    }
    waiting.forEach(envelope -> route(id, envelope));
  }

  private void rejectUnknown(String system, Envelope envelope) {
    publisher.reject(system, envelope.origin(), "unknown system " + Words.quoted(system), null);
  }
}
