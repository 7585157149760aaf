package dev.rampline.streams;

import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import dev.rampline.model.Schedule;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Weights;
import dev.rampline.schemas.ScheduleInterval;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns published schedules back into the solver's records, which the evaluator can check. */
public final class Schedules {
  private Schedules() {}

  public static Schedule toModel(dev.rampline.schemas.Schedule published) {
    return new Schedule(
        published.getSystem(),
        Schedule.Status.valueOf(published.getStatus().name()),
        published.getShortfalls().stream()
            .map(s -> new Shortfall(s.getInterval(), s.getUnit(), s.getWhat(), s.getAmount()))
            .toList(),
        published.getWarnings(),
        Weights.of(published.getWeights()),
        published.getObjective(),
        published.getCost(),
        published.getEmission(),
        published.getLowerBound(),
        published.getSolveMillis(),
        published.getIntervals().stream().map(Schedules::toModel).toList());
  }

  public static Interval toModel(ScheduleInterval published) {
    return Interval.builder()
        .price(published.getPrice())
        .heatPrice(published.getHeatPrice())
        .powerMw(published.getPowerMw())
        .heatMwth(published.getHeatMwth())
        .discharge(published.getDischarge())
        .spill(published.getSpill())
        .blocksOn(published.getBlocksOn())
        .volume(published.getVolume())
        .storedMwh(published.getStoredMwh())
        .waterValue(published.getWaterValue())
        .network(network(published))
        .unservedMw(published.getUnservedMw())
        .surplusMw(published.getSurplusMw())
        .unservedMwth(published.getUnservedMwth())
        .surplusMwth(published.getSurplusMwth())
        .build();
  }

  private static @Nullable NetworkState network(ScheduleInterval published) {
    if (published.getVoltagePu().isEmpty()) {
      return null;
    }
    return new NetworkState(
        byBus(published.getVoltagePu()),
        byBus(published.getAngleDegrees()),
        published.getTapRatio(),
        published.getCompensatorMvar(),
        published.getFlowMva(),
        byBus(published.getNodalPrice()),
        published.getBindingLimits());
  }

  private static Map<Integer, Double> byBus(Map<String, Double> values) {
    Map<Integer, Double> byBus = new LinkedHashMap<>();
    values.forEach((bus, value) -> byBus.put(Integer.valueOf(bus), value));
    return byBus;
  }
}
