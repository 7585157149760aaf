package dev.rampline.rolling.internal;

import static dev.rampline.model.internal.Times.earlier;
import static dev.rampline.model.internal.Times.later;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.Period;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.Restriction;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What news for the open round, or for an earlier one, does to a system's state. */
record NewsEffects(Rounds rounds, Instant now) {
  SystemState apply(SystemState state, News news) {
    return news instanceof UnitReport report
        ? meter(restrict(state, report), report)
        : forecast(state, (ForecastIssue) news);
  }

  /**
   * For news that was held, and can no longer be rejected: its case may since have been replaced.
   */
  SystemState applyIfItFits(SystemState state, News news) {
    try {
      return rounds.stillFits(news) ? apply(state, news) : state;
    } catch (BadInputException noRoom) {
      return state;
    }
  }

  /**
   * An outage that was announced after the last plan, and has begun since, stopped its unit as a
   * trip would. Null if there is none left to note.
   */
  @Nullable SystemState outageBegun(SystemState state) {
    Course course = state.course();
    if (course.legs().isEmpty()) {
      return null;
    }
    PlantState known = state.open().opening();
    for (Map.Entry<String, Restriction> entry : known.restrictions().entrySet()) {
      for (Period period : entry.getValue().periods()) {
        Instant from = period.from();
        Unit unit = rounds.step().system().fleet().get(entry.getKey());
        boolean unplanned =
            period.announcedAt().isAfter(course.plannedAt()) && from.isAfter(period.announcedAt());
        boolean begun = from.isBefore(now) && from.isBefore(course.last().to());
        if (unplanned
            && begun
            && !course.halted().contains(unit.id())
            && known.stops(unit, from, from.plusMillis(1))) {
          return rounds.tracking().stopped(state.allDueAgain(), unit, from);
        }
      }
    }
    return null;
  }

  /** Whether a report changes what its unit may give in what is left of a closed round. */
  boolean revisesClosed(Round round, UnitReport report) {
    Instant from = later(round.start(), later(report.time(), now));
    Instant end = rounds.clock().gates().end(round.start());
    if (!rounds.clock().canRevise(round.start(), from)) {
      return false;
    }
    PlantState before = round.opening();
    PlantState after = before.restricted(report);
    String unit = report.unit();
    return before.ceilingMw(unit, from, end) != after.ceilingMw(unit, from, end)
        || before.mustRun(unit, from, end) != after.mustRun(unit, from, end);
  }

  /** Only points for the open round and later count, and only a change calls for a revision. */
  private SystemState forecast(SystemState state, ForecastIssue issue) {
    Round open = state.open();
    Outlook outlook = state.outlook().with(issue, open.start(), state.rounds().get(0).start());
    boolean revises =
        !open.due() && rounds.step().differ(state.outlook(), outlook, issue.feed(), open.opening());
    SystemState updated = state.withOutlook(outlook);
    return revises ? updated.withOpen(open.dueAgain()) : updated;
  }

  private SystemState restrict(SystemState state, UnitReport report) {
    if (!report.concernsService()) {
      return state;
    }
    Unit unit = rounds.step().system().fleet().get(report.unit());
    boolean stops = stops(state, report);
    SystemState updated = state;
    for (int index = 0; index < state.rounds().size(); index++) {
      Round round = state.rounds().get(index);
      Round restricted = round.restricted(report);
      // A unit that has stopped waits for new orders, even if its outage is already over.
      boolean revises =
          index < state.rounds().size() - 1
              ? stops || revisesClosed(round, report)
              : rounds.step().differ(round.opening(), restricted.opening(), report.unit());
      updated = updated.withRound(index, revises ? restricted.dueAgain() : restricted);
    }
    Instant since = earlier(report.time(), report.begins());
    return stops ? tracked(updated, rounds.tracking().stopped(updated, unit, since)) : updated;
  }

  /** Whether a unit that was running at a report's time does so no longer. */
  boolean stops(SystemState state, UnitReport report) {
    PlantState before = state.open().opening();
    Unit unit = rounds.step().system().fleet().get(report.unit());
    Instant time = report.time();
    Instant justAfter = time.plusMillis(1);
    return !before.stops(unit, time, justAfter)
        && before.restricted(report).stops(unit, time, justAfter);
  }

  private SystemState meter(SystemState state, UnitReport report) {
    UnitReport reading = Readings.in(report, rounds.step().system());
    if (reading == null
        || report.time().isBefore(rounds.clock().gates().oldestReading(state.open().start()))) {
      return state;
    }
    Unit unit = rounds.step().system().fleet().get(report.unit());
    if (Boolean.TRUE.equals(report.on())
        && state.open().opening().stops(unit, report.time(), report.time().plusMillis(1))) {
      // Only a return ends an outage: the unit may be running for a test.
      return state;
    }
    SystemState metered = rounds.tracking().metered(state, reading, now);
    boolean afterGate = report.time().isAfter(rounds.clock().gates().gate(state.open().start()));
    return afterGate ? metered : tracked(state, metered);
  }

  /** The open round is planned again if it now starts from somewhere else. */
  private SystemState tracked(SystemState before, SystemState after) {
    Round open = after.open();
    return open.due() || startOf(before).equals(startOf(after))
        ? after
        : after.withOpen(open.dueAgain());
  }

  private Map<String, UnitState> startOf(SystemState state) {
    return rounds.tracking().startOf(state, state.open(), state.open().start()).units();
  }
}
