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
 * @param closing the state that its last revision leaves; null until it has been tried, and again
 *     once it has closed or the round before has been revised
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

  /** The opening state, with the readings taken as the values at its start. */
  PlantState state() {
    return readings.correct(opening);
  }

  /** Whether the last published plan reaches its interval, but no plan of its own stands. */
  boolean leansOnEarlierPlan() {
    return closing == null && !opening.plan().isEmpty();
  }

  /** The round before was revised, so what was planned for this one no longer stands. */
  Round superseded(PlantState newOpening) {
    return new Round(
        newOpening.withRestrictions(opening.restrictions()), readings, revision, true, null);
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
    boolean trips =
        Boolean.FALSE.equals(report.available()) && !report.begins().isAfter(report.time());
    Readings kept = trips ? readings.afterTrip(report) : readings;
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
    return new Round(
        opening.movedTo(start(), opening.since()), Readings.NONE, revision, false, null);
  }
}
