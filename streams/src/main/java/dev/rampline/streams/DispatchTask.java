package dev.rampline.streams;

import dev.rampline.rolling.internal.Outcome;
import dev.rampline.streams.store.StoreSection;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * What one task does with each record and with the passing of time. It never waits long: a solve
 * that is not quick is collected later, and its system's records wait behind it in the inbox.
 */
final class DispatchTask {
  /** After working this long it lets the thread commit, and goes on at the next tick. */
  private static final Duration TURN = Duration.ofMillis(200);

  /** Just under the pace of idle ticks, so that each of those tidies up. */
  private static final Duration TIDYING = Duration.ofMillis(900);

  private final Roster roster;
  private final Agenda agenda = new Agenda();
  private final Deliveries deliveries;
  private final Reporter reporter;
  private final SilenceWatch silence;
  private final CatchUp catchUp;
  private final SolvePool pool;

  /** Solver threads read it too. */
  private volatile Instant now;

  private boolean gatesHeld;

  private Instant tidiedAt;

  DispatchTask(StoreSection section, Publisher publisher, Facilities facilities, Instant now) {
    this.now = now;
    tidiedAt = now;
    pool = facilities.pool().get();
    reporter = new Reporter(publisher, facilities.listener());
    roster = new Roster(section, facilities.solvers(), facilities.listener(), now);
    // The name under which release 0.1.0 kept the news of undefined systems.
    Inbox inbox = new Inbox(section.under("early"));
    deliveries = new Deliveries(roster, inbox, agenda, publisher, reporter);
    silence = new SilenceWatch(facilities.listener());
    catchUp =
        new CatchUp(
            facilities.watch(), roster.all().stream().anyMatch(system -> system.wakesAt(now)), now);
    roster.all().forEach(agenda::stir);
  }

  void receive(String id, byte[] envelope, Instant time) {
    catchUp.heard(time);
    moveTo(time);
    deliveries.deliver(id, envelope, now);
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
    agenda.stirSolved();
    if (!gatesHeld) {
      agenda.stirAtGates(roster.all(), now);
    }
    List<RunningSystem> stirred = agenda.stirred();
    long turnEnd = turnEnd();
    for (int next = 0; next < stirred.size() && System.nanoTime() < turnEnd; next++) {
      work(stirred.get(next), turnEnd);
    }
    if (Duration.between(tidiedAt, now).abs().compareTo(TIDYING) >= 0) {
      tidy();
    }
    return !stirred.isEmpty();
  }

  /** Whether a tick soon would be of use: work is left, or a solve may be about to end. */
  boolean isBusy() {
    return agenda.isBusy();
  }

  /** Whether a solve is under way, or a gate is to be closed within so long. */
  boolean isWatchful(Duration time) {
    return gatesHeld || agenda.expectsAnythingBy(now.plus(time));
  }

  void close() {
    roster.close();
  }

  private void tidy() {
    tidiedAt = now;
    if (!catchUp.isReading()) {
      deliveries.expire(now);
    }
    silence.check(roster.all(), now);
  }

  private void moveTo(Instant time) {
    now = time;
    boolean wereHeld = gatesHeld;
    gatesHeld = catchUp.holdsAt(time);
    if (wereHeld && !gatesHeld) {
      for (RunningSystem system : roster.all()) {
        if (system.isLive()) {
          system.forgetEndedSolve();
          agenda.stir(system);
        }
      }
    }
  }

  private long turnEnd() {
    return pool.solvesOnCaller() ? Long.MAX_VALUE : System.nanoTime() + TURN.toNanos();
  }

  private boolean isHeld(RunningSystem system) {
    return gatesHeld && system.isLive();
  }

  /** Takes a system as far as it can go in this turn, and saves it. */
  private void work(RunningSystem system, long turnEnd) {
    boolean more = step(system);
    while (more && System.nanoTime() < turnEnd) {
      more = step(system);
    }
    agenda.drop(system);
    if (roster.get(system.id()) == system) {
      system.save();
      agenda.note(system);
      if (more) {
        agenda.stir(system);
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
    boolean readsFirst = isHeld(system) || (system.isLive() && deliveries.areWaitingFor(system));
    if (!readsFirst && system.advance(now)) {
      Solve solve = system.beginSolve(() -> now);
      pool.submit(solve);
      solve.awaitIfQuick();
      // One that the pool had no room for is tried again at the next tick.
      return system.canCollect() && !solve.isCancelled() && collect(system);
    }
    if (deliveries.areWaitingFor(system)) {
      deliveries.applyNext(system, now);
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
}
