package dev.rampline.rolling.internal;

import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;

/** What news for the open round, or for an earlier one, does to a system's state. */
record NewsEffects(Rounds rounds, Instant now) {
  SystemState apply(SystemState state, News news) {
    return news instanceof UnitReport report
        ? meter(restrict(state, report), report)
        : forecast(state, (ForecastIssue) news);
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

  /** A trip, derate or return holds in the open round, and in closed ones that outlast it. */
  private SystemState restrict(SystemState state, UnitReport report) {
    Instant from = report.time().isAfter(now) ? report.time() : now;
    SystemState updated = state;
    for (int index = 0; index < state.rounds().size(); index++) {
      Round round = state.rounds().get(index);
      PlantState opening = round.opening().restricted(report);
      boolean holds =
          index == state.rounds().size() - 1 || rounds.clock().canRevise(round.start(), from);
      if (holds && !opening.restrictions().equals(round.opening().restrictions())) {
        Round restricted = round.withOpening(opening);
        updated =
            updated.withRound(
                index,
                round.opening().isRestrictedAnewBy(report) ? restricted.dueAgain() : restricted);
      }
    }
    return updated;
  }

  /** A reading that just missed its gate still beats the plan; an older one does not. */
  private SystemState meter(SystemState state, UnitReport report) {
    Round open = state.open();
    UnitReport reading = Readings.of(report, rounds.step().system());
    Instant previous = rounds.step().timeline().plus(open.start(), -1);
    if (reading == null || rounds.clock().gates().round(report.time()).isBefore(previous)) {
      return state;
    }
    Round read = open.withReadings(open.readings().with(reading));
    return state.withOpen(open.due() || read.state().equals(open.state()) ? read : read.dueAgain());
  }
}
