package dev.rampline.app.web;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.app.print.ShownPrice;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.streams.Schedules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the charts show of one interval.
 *
 * @param gapPercent that of the schedule in which this interval was binding
 * @param level reservoirs' volumes and stores' energy, at the interval's end
 * @param on 1 or 0 for each unit with commitment
 */
record Slice(
    long startMillis,
    float loadMw,
    @Nullable Double heatDemandMwth,
    float unservedMw,
    float unservedMwth,
    float clearingPrice,
    float price,
    @Nullable Float heatPrice,
    float cost,
    float emission,
    @Nullable Double gapPercent,
    ValuesByUnit powerMw,
    ValuesByUnit heatMwth,
    ValuesByUnit level,
    ValuesByUnit on,
    @Nullable ReserveLevel reserve) {
  private static final int OVERHEAD_BYTES = 300;
  private static final List<Attribute<Double>> LEVELS =
      Attribute.numbersInRole(Attribute.Role.LEVEL);

  static Slice of(
      ScheduleInterval interval, @Nullable Double gapPercent, @Nullable Slice previous) {
    Map<String, Double> level = new HashMap<>();
    LEVELS.forEach(attribute -> level.putAll(Schedules.values(interval, attribute)));
    Map<String, Double> on = new HashMap<>();
    interval.getOn().forEach((unit, isOn) -> on.put(unit, isOn ? 1.0 : 0.0));
    Double heatPrice = interval.getHeatPrice();
    return new Slice(
        interval.getStart().toEpochMilli(),
        (float) interval.getLoadMw(),
        interval.getHeatDemandMwth(),
        (float) interval.getUnservedMw(),
        (float) interval.getUnservedMwth(),
        (float) ShownPrice.of(requireNonNullElse(interval.getClearingPrice(), interval.getPrice())),
        (float) ShownPrice.of(interval.getPrice()),
        heatPrice == null ? null : (float) ShownPrice.of(heatPrice),
        (float) interval.getCost(),
        (float) interval.getEmission(),
        gapPercent,
        (previous == null ? ValuesByUnit.NONE : previous.powerMw).followedBy(interval.getPowerMw()),
        (previous == null ? ValuesByUnit.NONE : previous.heatMwth)
            .followedBy(interval.getHeatMwth()),
        (previous == null ? ValuesByUnit.NONE : previous.level).followedBy(level),
        (previous == null ? ValuesByUnit.NONE : previous.on).followedBy(on),
        ReserveLevel.of(interval));
  }

  /** Roughly how much of the heap it takes. */
  long bytes() {
    return OVERHEAD_BYTES
        + (long) Float.BYTES * (powerMw.size() + heatMwth.size() + level.size() + on.size());
  }
}
