package dev.rampline.rolling.internal;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.Timeline;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Carries a system's state over to a new definition on the same clock. */
public final class Replacement {
  private final Rounds before;
  private final Rounds after;
  private final Set<String> remaining;
  private final Set<String> remainingBudgets;

  public Replacement(Rounds before, Rounds after) {
    this.before = before;
    this.after = after;
    Map<String, Class<?>> kinds = new HashMap<>();
    before.step().system().units().forEach(unit -> kinds.put(unit.id(), unit.getClass()));
    remaining =
        after.step().system().units().stream()
            .filter(unit -> unit.getClass().equals(kinds.get(unit.id())))
            .map(Unit::id)
            .collect(Collectors.toSet());
    remainingBudgets = countingAlike(before.step().system(), after.step().system());
  }

  /**
   * Units that remain keep their state and forecasts, budgets keep what they have spent, and the
   * open round is planned again.
   */
  public SystemState carry(SystemState state) {
    SystemState carried =
        new SystemState(
            state.rounds().stream().map(this::carry).toList(),
            stillUsed(state.progress()),
            new Outlook(stillUsed(state.outlook().curves())),
            carry(state.course()));
    if (!state.hasBegun()) {
      return carried;
    }
    if (intervalsMoved(state.open().start())) {
      carried =
          after.resume(
              carried
                  .withRounds(List.of(Round.from(onNewIntervals(state))))
                  .withCourse(Course.NONE));
    }
    return carried.withOpen(carried.open().dueAgain());
  }

  /** The ids of the budgets that both cases have, in the same measure. */
  private static Set<String> countingAlike(Case old, Case system) {
    Map<String, String> measures = new HashMap<>();
    old.budgets().forEach(budget -> measures.put(budget.id(), budget.measure(old)));
    return system.budgets().stream()
        .filter(budget -> budget.measure(system).equals(measures.get(budget.id())))
        .map(Budget::id)
        .collect(Collectors.toSet());
  }

  private Course carry(Course course) {
    return after.tracking() instanceof CourseTracking tracking
        ? course
            .with(units -> tracking.withInitials(redefined(units)))
            .withSpending(course.spending().only(remainingBudgets))
        : course;
  }

  private Round carry(Round round) {
    return round.withStates(this::carry).withReadings(round.readings().only(after::stillFits));
  }

  private PlantState carry(PlantState state) {
    Map<String, UnitState> units = redefined(state.units());
    units.replaceAll(this::resampled);
    return state
        .movedTo(state.start(), after.step().timeline().ceiling(state.since()))
        .withUnits(units)
        .withSpending(state.spending().only(remainingBudgets))
        .withRestrictions(remaining(state.restrictions()));
  }

  private boolean intervalsMoved(Instant start) {
    Timeline timeline = after.step().timeline();
    return !timeline.step().equals(before.step().timeline().step())
        || !timeline.ceiling(start).equals(start);
  }

  /** The new intervals begin where the published ones end, so that none is dispatched twice. */
  private PlantState onNewIntervals(SystemState old) {
    Round open = old.open();
    Round next = open.closing() == null ? open : Round.from(open.closing());
    PlantState state = carry(before.tracking().startOf(old, next, next.start()));
    return state
        .withRestrictions(remaining(open.opening().restrictions()))
        .idledUntil(after.step().timeline().ceiling(state.start()), after.step().system());
  }

  private Map<String, UnitState> redefined(Map<String, UnitState> known) {
    Map<String, UnitState> units = remaining(known);
    units.replaceAll(
        (id, state) -> {
          Unit unit = after.step().system().fleet().get(id);
          return UnitKinds.of(unit).redefined(before.step().system().fleet().get(id), unit, state);
        });
    return units;
  }

  private UnitState resampled(String id, UnitState state) {
    int oldMinutes = before.step().system().intervalMinutes();
    int newMinutes = after.step().system().intervalMinutes();
    Unit unit = after.step().system().fleet().get(id);
    return oldMinutes == newMinutes
        ? state
        : UnitKinds.of(unit).resampled(state, oldMinutes, newMinutes);
  }

  private <V> Map<String, V> remaining(Map<String, V> byUnit) {
    Map<String, V> kept = new HashMap<>(byUnit);
    kept.keySet().retainAll(remaining);
    return kept;
  }

  private <V> Map<Feed, V> stillUsed(Map<Feed, V> byFeed) {
    Map<Feed, V> kept = new LinkedHashMap<>(byFeed);
    kept.keySet().removeIf(feed -> !isUsed(feed));
    return kept;
  }

  private boolean isUsed(Feed feed) {
    try {
      return !feed.resolve(after.step().system()).isEmpty();
    } catch (BadInputException unitIsGone) {
      return false;
    }
  }
}
