package dev.rampline.rolling.internal;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;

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

  /** Whether a report changes what its unit may give in what is left of a closed round. */
  boolean revisesClosed(Round round, UnitReport report) {
    Instant from = Collections.max(List.of(round.start(), report.time(), now));
    Instant end = rounds.clock().gates().end(round.start());
    return rounds.clock().canRevise(round.start(), from)
        && round.opening().ceilingMw(report.unit(), from, end)
            != round.opening().restricted(report).ceilingMw(report.unit(), from, end);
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
    SystemState updated = state;
    for (int index = 0; index < state.rounds().size(); index++) {
      Round round = state.rounds().get(index);
      Round restricted = round.restricted(report);
      boolean revises =
          index < state.rounds().size() - 1
              ? revisesClosed(round, report)
              : rounds.step().differ(round.opening(), restricted.opening(), report.unit());
      updated = updated.withRound(index, revises ? restricted.dueAgain() : restricted);
    }
    Unit unit = rounds.step().system().fleet().get(report.unit());
    Instant time = report.time();
    boolean stops =
        updated.open().opening().stops(unit, time, time.plusMillis(1))
            && !state.open().opening().stops(unit, time, time.plusMillis(1));
    return stops
        ? tracked(
            updated,
            rounds
                .tracking()
                .stopped(updated, unit, Collections.min(List.of(time, report.begins()))))
        : updated;
  }

  private SystemState meter(SystemState state, UnitReport report) {
    UnitReport reading = Readings.in(report, rounds.step().system());
    if (reading == null
        || report.time().isBefore(rounds.clock().gates().oldestReading(state.open().start()))) {
      return state;
    }
    return tracked(state, rounds.tracking().metered(state, reading));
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
