package dev.rampline.rolling.internal;

import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.UnitReport;
import java.time.Duration;
import java.time.Instant;

/** What news for the open round, or for an earlier one, does to a system's state. */
record NewsEffects(Rounds rounds, Instant now) {
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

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

  private SystemState restrict(SystemState state, UnitReport report) {
    SystemState updated = state;
    for (int index = 0; index < state.rounds().size(); index++) {
      Round round = state.rounds().get(index);
      int easing = round.opening().easing(report);
      if (index == state.rounds().size() - 1 || revises(report, round.start(), easing > 0)) {
        Round restricted = round.restricted(report);
        updated = updated.withRound(index, easing == 0 ? restricted : restricted.dueAgain());
      }
    }
    return updated;
  }

  /**
   * A report holds in a closed round that outlasts it, but no unit is called on before it is back.
   */
  private boolean revises(UnitReport report, Instant round, boolean eases) {
    Instant time = report.time();
    boolean early = eases && time.isAfter(round) && time.isAfter(now.plus(CLOCK_SKEW));
    return !early && rounds.clock().canRevise(round, time.isAfter(now) ? time : now);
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
