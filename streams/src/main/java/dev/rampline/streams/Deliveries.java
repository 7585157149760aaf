package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.internal.Outcome;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.store.Envelope;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Brings each record to its system, in order, or rejects it. */
record Deliveries(
    Roster roster, Inbox inbox, Agenda agenda, Publisher publisher, Reporter reporter) {
  /** Applies a record at once if nothing is ahead of it; else leaves it in the inbox. */
  void deliver(String id, byte[] bytes, Instant now) {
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
      apply(id, envelope, now);
    } else if (told != null && !inbox.hasRoomFor(id)) {
      publisher.reject(
          id, envelope.origin(), "too many records already wait for the system's solves", null);
    } else {
      inbox.add(id, bytes, now);
      if (told != null) {
        system.heedWaiting(told.news(), now);
      }
    }
  }

  boolean areWaitingFor(RunningSystem system) {
    return inbox.has(system.id());
  }

  /** Applies the first of the records that {@link #areWaitingFor} a system. */
  void applyNext(RunningSystem system, Instant now) {
    apply(system.id(), Envelope.of(inbox.take(system.id())), now);
  }

  /** Rejects what has waited too long for a definition. */
  void expire(Instant now) {
    inbox.expire(now, id -> roster.get(id) != null, this::rejectUnknown);
  }

  private boolean isIdle(RunningSystem system) {
    return system.solve() == null && !areWaitingFor(system) && !agenda.isStirred(system);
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
  }

  /** Adds, replaces or, with no definition, removes a system. */
  private void redefine(String id, @Nullable SystemDefinition definition, Instant now) {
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
      agenda.stir(defined);
    }
    gone.forEach(unit -> publisher.withdraw(id, unit));
    if (definition == null && old != null) {
      agenda.drop(old);
      redeliver(id, now);
    }
  }

  /** What waited behind a system's removal is now for an unknown system, or defines it anew. */
  private void redeliver(String id, Instant now) {
    List<byte[]> waiting = new ArrayList<>();
    while (inbox.has(id)) {
      waiting.add(inbox.take(id));
    }
    waiting.forEach(envelope -> deliver(id, envelope, now));
  }

  private void rejectUnknown(String system, Envelope envelope) {
    publisher.reject(system, envelope.origin(), "unknown system " + Words.quoted(system), null);
  }
}
