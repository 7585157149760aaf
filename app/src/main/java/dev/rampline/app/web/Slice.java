package dev.rampline.app.web;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.app.print.ShownPrice;
import dev.rampline.model.internal.Times;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.streams.Schedules;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the charts show of one interval.
 *
 * @param fromMillis when it took effect: at its start, or later if it was revised while running
 * @param gapPercent that of the schedule in which this interval was binding
 * @param level reservoirs' volumes and stores' energy, at the interval's end
 * @param on 1 or 0 for each unit with commitment
 */
record Slice(
    long startMillis,
    long fromMillis,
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
    ValuesByUnit buyingPrice,
    ValuesByUnit sellingPrice,
    ValuesByUnit level,
    ValuesByUnit on,
    @Nullable ReserveLevel reserve,
    Marks marks) {
  private static final int OVERHEAD_BYTES = 300;
  private static final List<Attribute<Double>> LEVELS =
      Attribute.numbersInRole(Attribute.Role.LEVEL);

  static Slice of(
      Schedule schedule,
      ScheduleInterval interval,
      @Nullable Double gapPercent,
      @Nullable Slice previous) {
    Map<String, Double> level = new HashMap<>();
    LEVELS.forEach(attribute -> level.putAll(Schedules.values(interval, attribute)));
    Map<String, Double> on = new HashMap<>();
    interval.getOn().forEach((unit, isOn) -> on.put(unit, isOn ? 1.0 : 0.0));
    Double heatPrice = interval.getHeatPrice();
    Marks marks = Marks.of(schedule, interval);
    Instant from = requireNonNullElse(schedule.getFrom(), schedule.getStart());
    return new Slice(
        interval.getStart().toEpochMilli(),
        Times.later(from, interval.getStart()).toEpochMilli(),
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
        (previous == null ? ValuesByUnit.NONE : previous.buyingPrice)
            .followedBy(interval.getBuyingPrice()),
        (previous == null ? ValuesByUnit.NONE : previous.sellingPrice)
            .followedBy(interval.getSellingPrice()),
        (previous == null ? ValuesByUnit.NONE : previous.level).followedBy(level),
        (previous == null ? ValuesByUnit.NONE : previous.on).followedBy(on),
        ReserveLevel.of(interval),
        previous != null && previous.marks.equals(marks) ? previous.marks : marks);
  }

  /** Roughly how much of the heap it takes. */
  long bytes() {
    return OVERHEAD_BYTES
        + marks.bytes()
        + (long) Float.BYTES * (powerMw.size() + heatMwth.size() + level.size() + on.size());
  }
}
