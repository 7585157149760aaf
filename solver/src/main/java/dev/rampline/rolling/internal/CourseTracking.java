package dev.rampline.rolling.internal;

import static dev.rampline.model.internal.Times.later;

import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.Gauge;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.RollingStep;
import dev.rampline.rolling.Spending;
import dev.rampline.rolling.UnitReport;
import dev.rampline.rolling.Validity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * On the live clock a plant runs on while rounds close ahead of it, so a reading counts by how far
 * it is from the {@link Course} at its time. The open round keeps each unit's newest reading.
 */
record CourseTracking(RollingStep step, Gates gates) implements Tracking {
  /** A reading this near to what was expected, relative to its size, tells nothing new. */
  private static final double ROUNDING = 1e-9;

  /** The rounds alone tell the course, if each starts where the one before leaves off. */
  @Override
  public SystemState resumed(SystemState state) {
    if (!state.hasBegun() || !state.course().legs().isEmpty()) {
      return state;
    }
    Round first = state.rounds().get(0);
    Map<String, UnitState> units = withInitials(first.state().units());
    Course course =
        Course.NONE
            .then(new Leg(gates.oldestReading(first.start()), first.start(), units, units))
            .withSpending(first.opening().spending());
    for (Round round : state.rounds().subList(1, state.rounds().size())) {
      course = then(course, round.state());
    }
    PlantState closing = state.open().closing();
    course = closing == null ? following(course, state.open().opening()) : then(course, closing);
    return state.withCourse(course).withReadings(Readings.NONE);
  }

  @Override
  public SystemState opened(SystemState state, Readings readings) {
    if (state.course().legs().isEmpty()) {
      return resumed(state);
    }
    PlantState opening = state.open().opening();
    Course course = state.course();
    Leg last = course.last();
    if (last.to().isBefore(opening.start())) {
      // No plan reached this far, so nothing is known to have moved.
      course = course.then(last.idleUntil(opening.start(), step.system().units()));
    }
    Instant oldest = gates.oldestReading(opening.start());
    Instant cycleStart = step.timeline().cycleFloor(step.timeline().floor(oldest), opening.since());
    course = course.withSpending(course.spending().settled(cycleStart, oldest));
    return state
        .withCourse(following(course, opening).since(oldest))
        .withReadings(readings.since(oldest));
  }

  /** The trip counts as a reading too, so that none from before it is heeded afterwards. */
  @Override
  public SystemState stopped(SystemState state, Unit unit, Instant time) {
    Readings readings = state.open().readings();
    UnitReport newest = readings.of(unit.id());
    Instant since = newest == null ? time : later(newest.time(), time);
    UnitState tripped = UnitState.TRIPPED.only(UnitKinds.of(unit).carried(unit));
    UnitReport standstill =
        new UnitReport(
            unit.id(), since, null, null, tripped.only(List.of(Carried.ON)), Validity.NONE);
    return state
        .withCourse(state.course().halted(unit, since, tripped, step.system()))
        .withReadings(readings.replaced(standstill));
  }

  @Override
  public SystemState metered(SystemState state, UnitReport reading, Instant now) {
    Readings readings = state.open().readings();
    UnitReport newest = readings.of(reading.unit());
    Course course = state.course();
    if ((newest != null && newest.time().isAfter(reading.time()))
        || reading.time().isBefore(course.legs().get(0).from())) {
      return state;
    }
    Unit unit = step.system().fleet().get(reading.unit());
    if (unit instanceof Generator generator && reading.on() != null) {
      return new Observation(state, step.system(), generator, reading).takenIn(now);
    }
    UnitState expected = course.at(unit, reading.time());
    if (Carried.LEVELS.stream()
        .anyMatch(level -> deviation(reading.readings(), expected, level) != 0)) {
      course = course.with(reading.unit(), known -> shifted(known, reading.readings(), expected));
    }
    return state.withCourse(course).withReadings(readings.with(reading));
  }

  @Override
  public PlantState startOf(SystemState state, Round round, Instant from) {
    Course course = state.course();
    Leg leg = course.legAt(from);
    Map<String, UnitState> expected = leg.at(step.system().units(), from);
    Map<String, UnitState> units = new HashMap<>(expected);
    for (UnitReport reading : state.open().readings().reports()) {
      if (reading.time().isAfter(course.cutAt())) {
        Unit unit = step.system().fleet().get(reading.unit());
        UnitState known = leg.at(unit, from);
        for (Carried<Double> rate : Carried.RATES) {
          known = known.with(rate, new MeteredRate(course, unit, rate, reading).at(from));
        }
        units.put(unit.id(), known);
      }
    }
    return round
        .opening()
        .withUnits(expected)
        .believing(units, step.system())
        .withSpending(course.spending().until(from, Spending.NONE));
  }

  /** Units are on as the newest orders have them, and after those as the newest plan does. */
  @Override
  public List<Interval> lastPlan(SystemState state, Round round) {
    Round open = state.open();
    List<Interval> before = open.opening().plan();
    List<Interval> later =
        open.closing() != null ? open.closing().plan() : before.stream().skip(1).toList();
    if (later.isEmpty() || later.get(0).on().isEmpty()) {
      return round.opening().plan();
    }
    List<Interval> plan = new ArrayList<>();
    for (Round each : state.rounds()) {
      if (!each.start().isBefore(round.start())) {
        PlantState ordered =
            each.opening().withUnits(state.course().legAt(gates.end(each.start())).end());
        Interval like = before.isEmpty() ? later.get(0) : before.get(0);
        Map<String, Double> powerMw = new HashMap<>(like.powerMw());
        powerMw.putAll(ordered.outputMw());
        plan.add(like.toBuilder().on(ordered.byUnit(Carried.ON)).powerMw(powerMw).build());
      }
    }
    plan.addAll(later);
    return plan;
  }

  /** Until the later rounds are planned again, the plant goes by this plan there too. */
  @Override
  public SystemState planned(
      SystemState state, Instant from, PlantState start, PlantState next, Instant now) {
    Course course =
        state
            .course()
            .revised(
                new Leg(from, next.start(), start.units(), next.units()),
                step.system().units(),
                now)
            .spendingFrom(from, next);
    for (PlantState later = next;
        !later.start().isAfter(state.open().start());
        later = step.coast(later)) {
      course = following(course, later);
    }
    return state.withCourse(course);
  }

  /** The given states, over each unit's own initial conditions. */
  Map<String, UnitState> withInitials(Map<String, UnitState> known) {
    Map<String, UnitState> units = new HashMap<>();
    for (Unit unit : step.system().units()) {
      UnitState initial = UnitState.NONE;
      for (Gauge gauge : UnitKinds.of(unit).gauges(unit)) {
        initial = initial.with(gauge.piece(), gauge.initial());
      }
      units.put(unit.id(), initial.overlaid(known.getOrDefault(unit.id(), UnitState.NONE)));
    }
    return units;
  }

  /** One more leg, in which the plant does what a state's plan has for it. */
  private Course following(Course course, PlantState planned) {
    Leg last = course.last();
    PlantState next = step.coast(planned);
    if (planned.plan().isEmpty()) {
      return course.then(last.idleUntil(next.start(), step.system().units()));
    }
    Map<String, UnitState> end = new HashMap<>();
    for (Unit unit : step.system().units()) {
      String id = unit.id();
      UnitState moved =
          shifted(
              next.units().getOrDefault(id, UnitState.NONE),
              last.endOf(id),
              planned.units().getOrDefault(id, UnitState.NONE));
      UnitKind<Unit> kind = UnitKinds.of(unit);
      end.put(
          id,
          course.halted().contains(id)
              ? kind.idled(unit, kind.halted(unit, last.endOf(id), moved), step.system().hours())
              : moved);
    }
    Course longer =
        course
            .then(new Leg(last.to(), next.start(), last.end(), end))
            .spendingFrom(last.to(), next);
    for (Unit unit : step.system().units()) {
      if (course.halted().contains(unit.id())) {
        longer = longer.spendingAsLeft(unit, last.to(), step.system());
      }
    }
    return longer;
  }

  private Course then(Course course, PlantState end) {
    return course
        .then(
            new Leg(
                course.last().to(), end.start(), course.last().end(), withInitials(end.units())))
        .spendingFrom(course.last().to(), end);
  }

  /** With each level moved by as much as its actual value differed from the expected one. */
  private static UnitState shifted(UnitState state, UnitState actual, UnitState expected) {
    UnitState moved = state;
    for (Carried<Double> level : Carried.LEVELS) {
      Double value = state.get(level);
      if (value != null) {
        moved = moved.with(level, value + deviation(actual, expected, level));
      }
    }
    return moved;
  }

  static double deviation(UnitState actual, UnitState expected, Carried<Double> piece) {
    Double one = actual.get(piece);
    Double other = expected.get(piece);
    return one == null || other == null || Math.abs(one - other) <= ROUNDING * Math.abs(other)
        ? 0
        : one - other;
  }
}
