package dev.rampline.dispatch.units.common;

import dev.rampline.dispatch.context.Charges;
import dev.rampline.dispatch.context.Rates;
import dev.rampline.model.Generator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A thermal or CHP unit's running cost in each interval. */
public final class RunningCosts {
  /** The one in which fuel counts most, and which so has every corner that any has. */
  public final RunningCost shape;

  private final RunningCost[] byInterval;
  private final List<RunningCost> changes = new ArrayList<>();

  public RunningCosts(Generator unit, Charges charges) {
    Rates[] rates = charges.of(unit);
    byInterval = new RunningCost[rates.length];
    for (int t = 0; t < rates.length; t++) {
      if (t == 0 || !rates[t].equals(rates[t - 1])) {
        changes.add(RunningCost.of(unit, rates[t]));
      }
      byInterval[t] = changes.get(changes.size() - 1);
    }
    shape =
        Collections.max(changes, Comparator.comparingDouble(cost -> Math.abs(cost.rates().cost())));
  }

  public RunningCost in(int t) {
    return byInterval[t];
  }

  /** Whether what was worked out for the interval before holds for this one. */
  @SuppressWarnings("ReferenceEquality") // Intervals that are alike share one.
  public boolean isAsBefore(int t) {
    return t > 0 && byInterval[t] == byInterval[t - 1];
  }

  /** Something that follows from each interval's cost, worked out once for a run that is alike. */
  public <V> List<V> map(Function<RunningCost, V> function) {
    if (changes.size() == 1) {
      return Collections.nCopies(byInterval.length, function.apply(shape));
    }
    List<V> values = new ArrayList<>(byInterval.length);
    for (int t = 0; t < byInterval.length; t++) {
      values.add(isAsBefore(t) ? values.get(t - 1) : function.apply(byInterval[t]));
    }
    return values;
  }

  public boolean anyMatch(Predicate<RunningCost> test) {
    return changes.stream().anyMatch(test);
  }
}
