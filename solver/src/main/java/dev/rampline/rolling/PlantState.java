package dev.rampline.rolling;

import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Times;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Everything that one step hands to the next. Maps go by unit id; a unit they leave out is as its
 * case has it.
 *
 * @param start the interval to be planned next
 * @param since the first interval planned; a cycle that began before it has no targets
 * @param units not API; the methods below give each piece of their state
 * @param plan what is left of the last plan, from {@code start} on
 * @param spending not API; what has been used of the budgets before {@code start}
 */
public record PlantState(
    Instant start,
    Instant since,
    Map<String, UnitState> units,
    Map<String, Restriction> restrictions,
    List<Interval> plan,
    Spending spending) {

  public PlantState {
    units = UnitState.known(units);
    restrictions = Map.copyOf(restrictions);
    plan = List.copyOf(plan);
  }

  /** A state from its pieces, which the methods of the same names describe. */
  public PlantState(
      Instant start,
      Instant since,
      Map<String, Double> outputMw,
      Map<String, Double> volume,
      Map<String, List<Double>> releases,
      Map<String, Double> storedMwh,
      Map<String, Restriction> restrictions,
      List<Interval> plan) {
    this(
        start,
        since,
        UnitState.byUnit(
            Map.of(
                Carried.OUTPUT_MW,
                outputMw,
                Carried.VOLUME,
                volume,
                Carried.RELEASES,
                releases,
                Carried.STORED_MWH,
                storedMwh)),
        restrictions,
        plan,
        Spending.NONE);
  }

  /** A system that is as its case has it, before its first interval. */
  public static PlantState at(Instant start) {
    return new PlantState(start, start, Map.of(), Map.of(), List.of(), Spending.NONE);
  }

  /** Each thermal and CHP unit's output just before {@code start}. */
  public Map<String, Double> outputMw() {
    return byUnit(Carried.OUTPUT_MW);
  }

  public Map<String, Double> volume() {
    return byUnit(Carried.VOLUME);
  }

  /** Each hydro plant's discharge plus spill that is still on its way, oldest first. */
  public Map<String, List<Double>> releases() {
    return byUnit(Carried.RELEASES);
  }

  public Map<String, Double> storedMwh() {
    return byUnit(Carried.STORED_MWH);
  }

  /** The state once the first interval of {@code decisions} has been carried out. */
  public PlantState after(Case system, List<Interval> decisions) {
    Instant end = start.plus(Duration.ofMinutes(system.intervalMinutes()));
    return after(system, decisions, start, unit -> !stops(unit, start, end));
  }

  /** The same, where they held only from a time in that interval. */
  PlantState after(Case system, List<Interval> decisions, Instant from, Predicate<Unit> inService) {
    Duration step = Duration.ofMinutes(system.intervalMinutes());
    Instant end = start.plus(step);
    double share = (double) Duration.between(from, end).toMillis() / step.toMillis();
    Interval done = decisions.get(0);
    Map<String, UnitState> next = new HashMap<>();
    for (Unit unit : system.units()) {
      next.put(
          unit.id(), UnitKinds.of(unit).after(unit, of(unit.id()), done, system.hours(), share));
    }
    return new PlantState(
        end,
        since,
        next,
        restrictions,
        decisions.subList(1, decisions.size()),
        spending.until(from, Spending.by(done, from, end, system, inService)));
  }

  /** With a report's meter readings in place of what was planned. */
  public PlantState corrected(UnitReport report) {
    UnitState read = report.readings();
    boolean off = Boolean.FALSE.equals(report.on());
    return overlaid(report.unit(), off ? read.with(Carried.OUTPUT_MW, 0.0) : read);
  }

  /** With a report's trip, derate, return or order. A unit that trips returns from a standstill. */
  public PlantState restricted(UnitReport report) {
    String unit = report.unit();
    Restriction restriction = restriction(unit).after(report);
    if (restriction.equals(restriction(unit))) {
      return this;
    }
    PlantState restricted = withRestrictions(with(restrictions, unit, restriction));
    boolean out = restricted.ceilingMw(unit, report.time(), report.time().plusMillis(1)) < 0;
    return out ? restricted.overlaid(unit, UnitState.TRIPPED) : restricted;
  }

  /** The most that reports let a unit give throughout a span; below 0 for an outage. Not API. */
  public double ceilingMw(String unit, Instant from, Instant to) {
    return restriction(unit).ceilingMw(from, to);
  }

  /** Whether reports order a unit to be on in any part of a span. Not API. */
  public boolean mustRun(String unit, Instant from, Instant to) {
    return restriction(unit).runOrders().touch(from, to);
  }

  /** Whether reports keep a unit from running in any part of a span. Not API. */
  public boolean stops(Unit unit, Instant from, Instant to) {
    return WindowUnits.isOut(unit, ceilingMw(unit.id(), from, to));
  }

  /** The time of the newest trip, derate or return. Not API. */
  public Instant lastReportTime() {
    return restrictions.values().stream()
        .map(Restriction::reportedAt)
        .max(Comparator.naturalOrder())
        .orElse(Instant.MIN);
  }

  /** Not API. */
  public PlantState withRestrictions(Map<String, Restriction> value) {
    return new PlantState(start, since, units, value, plan, spending);
  }

  /** Not API. */
  public PlantState withUnits(Map<String, UnitState> value) {
    return new PlantState(start, since, value, restrictions, plan, spending);
  }

  /** The same outputs and levels at another time, with no plan. Not API. */
  public PlantState movedTo(Instant time, Instant firstInterval) {
    return new PlantState(time, firstInterval, units, restrictions, List.of(), spending);
  }

  /** At a later time, with no plan, if no unit has changed anything. Not API. */
  public PlantState idledUntil(Instant time, Case system) {
    double hours = Times.hours(start, time);
    Map<String, UnitState> idled = new HashMap<>();
    for (Unit unit : system.units()) {
      idled.put(unit.id(), UnitKinds.of(unit).idled(unit, of(unit.id()), hours));
    }
    return withUnits(idled).movedTo(time, since);
  }

  /** Not API. */
  public PlantState withPlan(List<Interval> value) {
    return new PlantState(start, since, units, restrictions, value, spending);
  }

  /** Not API. */
  public PlantState withSpending(Spending value) {
    return new PlantState(start, since, units, restrictions, plan, value);
  }

  /** With the states that meters have corrected, as far as they are believed. Not API. */
  public PlantState believing(Map<String, UnitState> metered, Case system) {
    Map<String, UnitState> believed = new HashMap<>(metered);
    for (Unit unit : system.units()) {
      believed.computeIfPresent(
          unit.id(),
          (id, state) -> UnitKinds.of(unit).believed(unit, of(id), state, system.hours()));
    }
    return withUnits(believed);
  }

  /** One piece of state, for the units that have it. Not API. */
  public <V> Map<String, V> byUnit(Carried<V> piece) {
    Map<String, V> values = new HashMap<>();
    units.forEach(
        (unit, state) -> {
          V value = state.get(piece);
          if (value != null) {
            values.put(unit, value);
          }
        });
    return Collections.unmodifiableMap(values);
  }

  UnitState of(String unit) {
    return units.getOrDefault(unit, UnitState.NONE);
  }

  Restriction restriction(String unit) {
    return restrictions.getOrDefault(unit, Restriction.NONE);
  }

  private PlantState overlaid(String unit, UnitState known) {
    return withUnits(with(units, unit, of(unit).overlaid(known)));
  }

  private static <V> Map<String, V> with(Map<String, V> map, String unit, V value) {
    Map<String, V> changed = new HashMap<>(map);
    changed.put(unit, value);
    return changed;
  }
}
