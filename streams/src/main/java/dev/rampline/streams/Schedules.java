package dev.rampline.streams;

import dev.rampline.model.Budget;
import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import dev.rampline.model.Schedule;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Weights;
import dev.rampline.model.kinds.ScheduleExtras;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.schemas.ScheduleInterval;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns published schedules back into the solver's records, which the evaluator can check. */
public final class Schedules {
  private Schedules() {}

  public static Schedule toModel(dev.rampline.schemas.Schedule published) {
    Map<String, Budget.Use> budgets = new TreeMap<>();
    published
        .getBudgets()
        .forEach((id, use) -> budgets.put(id, new Budget.Use(use.getUsed(), use.getPrice())));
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
        published.getIntervals().stream().map(Schedules::toModel).toList(),
        new ScheduleExtras(budgets));
  }

  public static Interval toModel(ScheduleInterval published) {
    IntervalDraft interval = new IntervalDraft().network(network(published));
    for (Figure figure : Figure.ALL) {
      interval.set(figure, (Double) published.get(figure.field()));
    }
    for (Attribute<?> attribute : Attribute.ALL) {
      interval.setUnchecked(attribute, values(published, attribute));
    }
    return interval.build();
  }

  /** One attribute's values, by unit id. Not API. */
  @SuppressWarnings("unchecked") // The schema has a map of that type under the attribute's name.
  public static <V> Map<String, V> values(ScheduleInterval published, Attribute<V> attribute) {
    return (Map<String, V>) published.get(attribute.field());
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
