package dev.rampline.streams;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.evaluation.Evaluation;
import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.rolling.internal.Outcome;
import dev.rampline.schemas.FeedFreshness;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.ScheduleShortfall;
import dev.rampline.schemas.ScheduleStatus;
import dev.rampline.schemas.Setpoint;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a round's plan into the records of the schedules and setpoints topics. */
final class ScheduleRecords {
  private static final NetworkState NO_NETWORK =
      new NetworkState(Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), List.of());

  private ScheduleRecords() {}

  static Schedule schedule(String system, Outcome.Planned planned) {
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
    schedule.setWarnings(
        Stream.concat(
                planned.feeds().stream()
                    .filter(Outcome.Freshness::stale)
                    .map(ScheduleRecords::staleWarning),
                solved.warnings().stream())
            .toList());
    schedule.setIntervals(
        IntStream.range(0, solved.intervals().size()).mapToObj(t -> interval(planned, t)).toList());
    schedule.setIntervalMinutes(problem.system().intervalMinutes());
    schedule.setWeights(solved.weights().asMap());
    schedule.setFeeds(
        planned.feeds().stream()
            .map(feed -> new FeedFreshness(feed.feed().toString(), feed.issuedAt(), feed.stale()))
            .toList());
    return schedule;
  }

  static Setpoint setpoint(Schedule schedule, String unit) {
    ScheduleInterval binding = schedule.getIntervals().get(0);
    return new Setpoint(
        schedule.getSystem(),
        unit,
        schedule.getStart(),
        schedule.getRevision(),
        binding.getPowerMw().getOrDefault(unit, 0.0),
        binding.getHeatMwth().get(unit),
        binding.getDischarge().get(unit),
        binding.getDischarge().containsKey(unit)
            ? binding.getSpill().getOrDefault(unit, 0.0)
            : null,
        binding.getBlocksOn().get(unit));
  }

  private static String staleWarning(Outcome.Freshness feed) {
    return "feed "
        + feed.feed()
        + " is stale: "
        + (feed.issuedAt() == null
            ? "it has never reported"
            : "its last forecast was issued at " + feed.issuedAt());
  }

  private static ScheduleInterval interval(Outcome.Planned planned, int t) {
    Evaluation totals = planned.plan().evaluation();
    Problem problem = planned.plan().problem();
    Series series = problem.series();
    Interval decided = planned.plan().schedule().intervals().get(t);
    NetworkState network = requireNonNullElse(decided.network(), NO_NETWORK);
    ScheduleInterval interval = new ScheduleInterval();
    interval.setStart(
        planned
            .start()
            .plus(Duration.ofMinutes(problem.system().intervalMinutes()).multipliedBy(t)));
    interval.setLoadMw(series.load().get(t));
    interval.setHeatDemandMwth(series.heatDemand().isEmpty() ? null : series.heatDemand().get(t));
    interval.setPrice(decided.price());
    interval.setHeatPrice(decided.heatPrice());
    interval.setCost(totals.costByInterval().get(t));
    interval.setEmission(totals.emissionByInterval().get(t));
    interval.setPowerMw(decided.powerMw());
    interval.setHeatMwth(decided.heatMwth());
    interval.setDischarge(decided.discharge());
    interval.setSpill(decided.spill());
    interval.setBlocksOn(decided.blocksOn());
    interval.setVolume(decided.volume());
    interval.setStoredMwh(decided.storedMwh());
    interval.setWaterValue(decided.waterValue());
    interval.setVoltagePu(byBusName(network.voltagePu()));
    interval.setAngleDegrees(byBusName(network.angleDegrees()));
    interval.setTapRatio(network.tapRatio());
    interval.setCompensatorMvar(network.compensatorMvar());
    interval.setFlowMva(network.flowMva());
    interval.setNodalPrice(byBusName(network.nodalPrice()));
    interval.setBindingLimits(network.bindingLimits());
    interval.setUnservedMw(decided.unservedMw());
    interval.setSurplusMw(decided.surplusMw());
    interval.setUnservedMwth(decided.unservedMwth());
    interval.setSurplusMwth(decided.surplusMwth());
    return interval;
  }

  private static Map<String, Double> byBusName(Map<Integer, Double> values) {
    Map<String, Double> byName = new LinkedHashMap<>();
    values.forEach((bus, value) -> byName.put(bus.toString(), value));
    return byName;
  }
}
