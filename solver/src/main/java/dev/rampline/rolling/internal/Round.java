package dev.rampline.rolling.internal;

import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The planning of one interval.
 *
 * @param opening the state that the previous round's plan left, with this round's outages
 * @param readings the meter readings that correct it
 * @param revision how many schedules have been published for it
 * @param due whether it has yet to be solved for what is now known
 * @param closing the state that its last revision leaves; null until it has been tried
 */
public record Round(
    PlantState opening,
    Readings readings,
    int revision,
    boolean due,
    @Nullable PlantState closing) {
  static Round from(PlantState opening) {
    return new Round(opening, Readings.NONE, 0, true, null);
  }

  public Instant start() {
    return opening.start();
  }

  /** What every revision starts from. */
  PlantState state() {
    return readings.correct(opening);
  }

  Round withOpening(PlantState value) {
    return new Round(value, readings, revision, due, closing);
  }

  /** With the opening and the closing state changed alike. */
  Round withStates(UnaryOperator<PlantState> change) {
    return new Round(
        change.apply(opening),
        readings,
        revision,
        due,
        closing == null ? null : change.apply(closing));
  }

  Round restricted(UnitReport report) {
    Readings kept =
        Boolean.FALSE.equals(report.available()) ? readings.afterTrip(report) : readings;
    return new Round(opening.restricted(report), kept, revision, due, closing);
  }

  Round withReadings(Readings value) {
    return new Round(opening, value, revision, due, closing);
  }

  Round dueAgain() {
    return due ? this : new Round(opening, readings, revision, true, closing);
  }

  Round tried(int revisions, PlantState leaving) {
    return new Round(opening, readings, revisions, false, leaving);
  }

  /** Only a trip revises a closed round, and then its plans would be a poor start. */
  Round closed() {
    return new Round(opening.movedTo(start(), opening.since()), readings, revision, false, null);
  }
}
