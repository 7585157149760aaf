package dev.rampline.streams;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Reserves;
import dev.rampline.model.GridConnection;
import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.internal.Outcome;
import dev.rampline.schemas.BudgetUse;
import dev.rampline.schemas.FeedFreshness;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.ScheduleShortfall;
import dev.rampline.schemas.ScheduleStatus;
import dev.rampline.schemas.Setpoint;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a round's plan into the records of the schedules and setpoints topics. */
final class ScheduleRecords {
  private static final NetworkState NO_NETWORK =
      new NetworkState(Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), List.of());

  private ScheduleRecords() {}

  static Schedule schedule(String system, Outcome.Planned planned, List<String> warnings) {
    Problem problem = planned.plan().problem();
    dev.rampline.model.Schedule solved = planned.plan().schedule();

    Schedule schedule = new Schedule();
    schedule.setSystem(system);
    schedule.setStart(planned.start());
    schedule.setRevision(planned.revision());
    schedule.setStatus(ScheduleStatus.valueOf(solved.status().name()));
    schedule.setObjective(solved.objective());
    schedule.setCost(solved.cost());
    schedule.setEmission(solved.emission());
    schedule.setLowerBound(solved.lowerBound());
    schedule.setSolveMillis(solved.solveMillis());
    schedule.setShortfalls(
        solved.shortfalls().stream()
            .map(s -> new ScheduleShortfall(s.interval(), s.unit(), s.what(), s.amount()))
            .toList());
    schedule.setWarnings(Stream.concat(warnings.stream(), solved.warnings().stream()).toList());
    schedule.setIntervals(
        IntStream.range(0, solved.intervals().size()).mapToObj(t -> interval(planned, t)).toList());
    schedule.setIntervalMinutes(problem.system().intervalMinutes());
    schedule.setWeights(solved.weights().asMap());
    schedule.setFeeds(
        planned.coverage().feeds().stream()
            .map(
                feed ->
                    new FeedFreshness(
                        feed.feed().toString(), feed.issuedAt(), feed.stale(), feed.assumed()))
            .toList());
    schedule.setGate(planned.timing().gate());
    schedule.setFrom(planned.timing().from());
    schedule.setUntil(startOf(planned, solved.intervals().size()));
    schedule.setMissed(planned.missed());
    Map<String, BudgetUse> budgets = new LinkedHashMap<>();
    solved.budgets().forEach((id, use) -> budgets.put(id, new BudgetUse(use.used(), use.price())));
    schedule.setBudgets(budgets);
    return schedule;
  }

  static Setpoint setpoint(Schedule schedule, Unit unit) {
    ScheduleInterval binding = schedule.getIntervals().get(0);
    Setpoint setpoint = new Setpoint();
    setpoint.setSystem(schedule.getSystem());
    setpoint.setUnit(unit.id());
    setpoint.setStart(schedule.getStart());
    setpoint.setRevision(schedule.getRevision());
    setpoint.setGate(schedule.getGate());
    setpoint.setFrom(schedule.getFrom());
    setpoint.setUntil(schedule.getStart().plus(Duration.ofMinutes(schedule.getIntervalMinutes())));
    for (Attribute<?> attribute : UnitKinds.of(unit).attributes()) {
      if (attribute.role() == Attribute.Role.DECISION) {
        Object value = Schedules.values(binding, attribute).get(unit.id());
        setpoint.put(attribute.field(), value != null ? value : attribute.zero());
      }
    }
    if (binding.getReserveNeedMw() == null) {
      setpoint.setReserveMw(null);
    }
    return setpoint;
  }

  private static Instant startOf(Outcome.Planned planned, int t) {
    int minutes = planned.plan().problem().system().intervalMinutes();
    return planned.start().plus(Duration.ofMinutes(minutes).multipliedBy(t));
  }

  private static ScheduleInterval interval(Outcome.Planned planned, int t) {
    Evaluation totals = planned.plan().evaluation();
    Problem problem = planned.plan().problem();
    Series series = problem.series();
    Interval decided = planned.plan().schedule().intervals().get(t);
    NetworkState network = requireNonNullElse(decided.network(), NO_NETWORK);
    ScheduleInterval interval = new ScheduleInterval();
    interval.setStart(startOf(planned, t));
    interval.setLoadMw(series.load().get(t));
    interval.setHeatDemandMwth(series.heatDemand().isEmpty() ? null : series.heatDemand().get(t));
    interval.setReserveNeedMw(
        Reserves.areNeeded(problem) ? Reserves.needMw(problem, decided, t) : null);
    interval.setBuyingPrice(byConnection(problem, unit -> unit.buyingPrice(series, t)));
    interval.setSellingPrice(byConnection(problem, unit -> unit.sellingPrice(series, t)));
    interval.setCost(totals.costByInterval().get(t));
    interval.setEmission(totals.emissionByInterval().get(t));
    Figure.ALL.forEach(figure -> interval.put(figure.field(), decided.outputs().get(figure)));
    Attribute.ALL.forEach(
        attribute -> interval.put(attribute.field(), decided.outputs().get(attribute)));
    interval.setVoltagePu(byBusName(network.voltagePu()));
    interval.setAngleDegrees(byBusName(network.angleDegrees()));
    interval.setTapRatio(network.tapRatio());
    interval.setCompensatorMvar(network.compensatorMvar());
    interval.setFlowMva(network.flowMva());
    interval.setNodalPrice(byBusName(network.nodalPrice()));
    interval.setBindingLimits(network.bindingLimits());
    interval.setAssumed(planned.coverage().assumed().get(t).stream().map(Feed::toString).toList());
    interval.setOutOfService(
        problem.system().units().stream()
            .map(Unit::id)
            .filter(id -> !series.isAvailable(id, t))
            .toList());
    return interval;
  }

  private static Map<String, Double> byConnection(
      Problem problem, ToDoubleFunction<GridConnection> value) {
    Map<String, Double> byId = new LinkedHashMap<>();
    problem.system().connections().forEach(unit -> byId.put(unit.id(), value.applyAsDouble(unit)));
    return byId;
  }

  private static Map<String, Double> byBusName(Map<Integer, Double> values) {
    Map<String, Double> byName = new LinkedHashMap<>();
    values.forEach((bus, value) -> byName.put(bus.toString(), value));
    return byName;
  }
}
