package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.internal.Outcome;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.store.Envelope;
import dev.rampline.streams.store.StoreSection;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** What one task does with each record and with the passing of time. */
final class DispatchTask {
  private final Roster roster;
  private final EarlyNews early;
  private final Publisher publisher;
  private final SilenceWatch silence;

  /** The systems that may have something to solve or to save, longest waiting first. */
  private final Set<RunningSystem> stirred = new LinkedHashSet<>();

  DispatchTask(StoreSection section, Publisher publisher, Facilities facilities) {
    Instant now = Instant.now();
    this.publisher = publisher;
    roster = new Roster(section, facilities.solvers(), facilities.listener(), now);
    early = new EarlyNews(section.under("early"));
    silence = new SilenceWatch(facilities.listener());
    stirred.addAll(roster.all());
  }

  void receive(String system, byte[] bytes, Instant now) {
    SolveTurns.ofThisThread().processing();
    Envelope envelope = Envelope.of(bytes);
    if (envelope.content() instanceof Envelope.Told && roster.get(system) == null) {
      if (!early.hold(system, bytes, now)) {
        rejectUnknown(system, envelope);
      }
      return;
    }
    apply(system, envelope, now);
    if (envelope.content() instanceof Envelope.Defined && roster.get(system) != null) {
      early.release(system).forEach(held -> apply(system, held, now));
    }
  }

  /** Closes gates and resumes solving. */
  void tick(Instant now) {
    SolveTurns.ofThisThread().punctuating(this);
    roster.all().stream().filter(system -> system.wakesAt(now)).forEach(stirred::add);
    solveDue(now);
  }

  void tidy(Instant now) {
    early.expire(now, this::rejectUnknown);
    silence.check(roster.all(), now);
  }

  void close() {
    SolveTurns.ofThisThread().leave(this);
    roster.close();
  }

  private void apply(String id, Envelope envelope, Instant now) {
    Envelope.Content content = envelope.content();
    try {
      if (content instanceof Envelope.Told told) {
        requireNonNull(roster.get(id)).receive(told, envelope.origin().time(), now);
      } else if (content instanceof Envelope.Refused refused) {
        publisher.reject(id, envelope.origin(), refused.reason(), refused.payload());
      } else {
        redefine(
            id, content instanceof Envelope.Defined defined ? defined.definition() : null, now);
      }
    } catch (KafkaException notTheRecordsFault) {
      throw notTheRecordsFault;
    } catch (RuntimeException bad) {
      // Thrown on, it would be read again for ever and stop every system of the task.
      String reason =
          bad instanceof BadInputException ? String.valueOf(bad.getMessage()) : bad.toString();
      publisher.reject(id, envelope.origin(), reason, null);
    }
    RunningSystem system = roster.get(id);
    if (system != null) {
      stirred.add(system);
      solveDue(now);
      system.save();
    }
  }

  /** Adds, replaces or, with no definition, removes a system. */
  private void redefine(String id, @Nullable SystemDefinition definition, Instant now) {
    RunningSystem old = roster.get(id);
    Set<String> gone = new LinkedHashSet<>();
    if (old != null) {
      old.system().units().forEach(unit -> gone.add(unit.id()));
    }
    if (definition == null) {
      roster.remove(id);
    } else {
      roster.define(definition, now).system().units().forEach(unit -> gone.remove(unit.id()));
    }
    stirred.remove(old);
    gone.forEach(unit -> publisher.withdraw(id, unit));
  }

  /** Solves one round of each system in turn, until none is due or the thread must commit. */
  private void solveDue(Instant now) {
    SolveTurns turns = SolveTurns.ofThisThread();
    while (!stirred.isEmpty()) {
      RunningSystem system = stirred.iterator().next();
      boolean due = system.advance(now);
      if (due && !turns.take(this)) {
        system.save();
        return;
      }
      stirred.remove(system);
      if (due) {
        long began = System.nanoTime();
        publish(system, system.solve(now));
        turns.spend(this, System.nanoTime() - began);
        stirred.add(system);
      }
      system.save();
    }
    turns.leave(this);
  }

  private void rejectUnknown(String system, Envelope envelope) {
    publisher.reject(system, envelope.origin(), "unknown system " + Words.quoted(system), null);
  }

  private void publish(RunningSystem system, Outcome outcome) {
    if (outcome instanceof Outcome.Failed failed) {
      Throwable cause = failed.cause();
      publisher.fail(
          system.id(),
          failed.start(),
          "has no new schedule: "
              + (cause instanceof BadInputException ? cause.getMessage() : cause));
      return;
    }
    Schedule schedule = ScheduleRecords.schedule(system.id(), (Outcome.Planned) outcome);
    publisher.publish(
        schedule,
        system.system().units().stream()
            .map(unit -> ScheduleRecords.setpoint(schedule, unit))
            .toList(),
        Duration.ofMillis(
            Math.max(0, System.currentTimeMillis() - system.calledAt().toEpochMilli())));
  }
}
