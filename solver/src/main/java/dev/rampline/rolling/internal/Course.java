package dev.rampline.rolling.internal;

import static dev.rampline.model.internal.Times.later;

import dev.rampline.evaluation.BudgetRules;
import dev.rampline.model.Case;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.Spending;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a live plant has been doing lately and is set to do next, as far as the dispatcher can tell:
 * the newest published plan for each moment, with trips and metered levels worked in.
 *
 * @param legs in order and with no gaps, up to the end of the open round
 * @param halted the units that have tripped, or were seen to start or stop, since the last plan,
 *     and so do not follow it
 * @param cutAt when orders last cut a leg short, which then ends before its setpoints were reached
 * @param plannedAt when the last plan was made
 * @param spending what the legs, and the cycle before them, use of the budgets
 */
public record Course(
    List<Leg> legs, Set<String> halted, Instant cutAt, Instant plannedAt, Spending spending) {
  public static final Course NONE =
      new Course(List.of(), Set.of(), Instant.EPOCH, Instant.EPOCH, Spending.NONE);

  public Course {
    legs = List.copyOf(legs);
    halted = Set.copyOf(halted);
  }

  Leg last() {
    return legs.get(legs.size() - 1);
  }

  /** The leg that a time lies in, where one that ends then counts; or else the nearest leg. */
  Leg legAt(Instant time) {
    return legs.stream().filter(leg -> !leg.to().isBefore(time)).findFirst().orElseGet(this::last);
  }

  UnitState at(Unit unit, Instant time) {
    return legAt(time).at(unit, time);
  }

  Course then(Leg leg) {
    return new Course(
        Stream.concat(legs.stream(), Stream.of(leg)).toList(), halted, cutAt, plannedAt, spending);
  }

  /** With new orders in place of all from their time on. */
  Course revised(Leg leg, List<Unit> units, Instant now) {
    Instant time = leg.from();
    List<Leg> before = legs.stream().filter(each -> !each.to().isAfter(time)).toList();
    Leg running = legAt(time);
    if (!running.from().isBefore(time) || !running.to().isAfter(time)) {
      return new Course(before, Set.of(), cutAt, now, spending).then(leg);
    }
    return new Course(before, Set.of(), time, now, spending)
        .then(new Leg(running.from(), time, running.start(), running.at(units, time)))
        .then(leg);
  }

  /** Without the legs that ended before a time. */
  Course since(Instant time) {
    return new Course(
        legs.stream().filter(leg -> !leg.to().isBefore(time)).toList(),
        halted,
        cutAt,
        plannedAt,
        spending);
  }

  /** With a unit that left its orders at a time staying, throughout, as it was then seen. */
  Course halted(Unit unit, Instant time, UnitState seen, Case system) {
    Instant since = later(time, legs.get(0).from());
    UnitState left = at(unit, since).overlaid(seen);
    Set<String> all = new HashSet<>(halted);
    all.add(unit.id());
    return new Course(
            legs.stream().map(leg -> leg.halted(unit, since, left)).toList(),
            all,
            cutAt,
            plannedAt,
            spending)
        .spendingAsLeft(unit, since, system);
  }

  /** With one unit's state changed alike at every moment. */
  Course with(String unit, UnaryOperator<UnitState> change) {
    return with(
        states -> {
          Map<String, UnitState> changed = new HashMap<>(states);
          changed.put(unit, change.apply(states.getOrDefault(unit, UnitState.NONE)));
          return changed;
        });
  }

  Course with(UnaryOperator<Map<String, UnitState>> change) {
    return new Course(
        legs.stream().map(leg -> leg.with(change)).toList(), halted, cutAt, plannedAt, spending);
  }

  Course withSpending(Spending value) {
    return new Course(legs, halted, cutAt, plannedAt, value);
  }

  /** With what a state's spending has from a time on, in place of its own. */
  Course spendingFrom(Instant time, PlantState state) {
    return withSpending(spending.until(time, state.spending()));
  }

  /** With a halted unit using, from a time on, what it does as it was left. */
  Course spendingAsLeft(Unit unit, Instant time, Case system) {
    UnitState left = last().endOf(unit.id());
    double mw = left.getOr(Carried.OUTPUT_MW, 0.0);
    boolean on = left.getOr(Carried.ON, false);
    return withSpending(
        spending.held(
            unit, time, system, budget -> on ? BudgetRules.curve(budget, unit).at(mw) : 0));
  }
}
