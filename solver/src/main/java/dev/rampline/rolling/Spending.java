package dev.rampline.rolling;

import static dev.rampline.model.internal.Times.earlier;
import static dev.rampline.model.internal.Times.later;

import dev.rampline.evaluation.BudgetRules;
import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a system has used of its budgets, and when. It goes by time and not by cycle, so it stays
 * true when orders are revised or a new definition moves the cycles. Not API.
 *
 * @param byBudget by budget id, in order; nothing is known of the time between two stretches
 */
public record Spending(Map<String, List<Stretch>> byBudget) {
  public static final Spending NONE = new Spending(Map.of());

  /**
   * A time of steady use.
   *
   * @param perHour by unit id
   */
  public record Stretch(Instant from, Instant to, Map<String, Double> perHour) {
    public Stretch {
      // Sorted, so that sums are the same after a restart.
      perHour = Collections.unmodifiableMap(new TreeMap<>(perHour));
    }

    double hours() {
      return Times.hours(from, to);
    }

    double used() {
      return hours() * perHour.values().stream().mapToDouble(rate -> rate).sum();
    }

    private Stretch joinedTo(Stretch next) {
      double hours = Times.hours(from, next.to);
      Map<String, Double> mean = new HashMap<>();
      for (Stretch part : List.of(this, next)) {
        part.perHour.forEach(
            (unit, rate) -> mean.merge(unit, rate * part.hours() / hours, Double::sum));
      }
      return new Stretch(from, next.to, mean);
    }

    private Stretch with(String unit, double rate) {
      Map<String, Double> rates = new HashMap<>(perHour);
      rates.put(unit, rate);
      return new Stretch(from, to, rates);
    }
  }

  public Spending {
    Map<String, List<Stretch>> known = new HashMap<>(byBudget);
    known.values().removeIf(List::isEmpty);
    known.replaceAll((budget, stretches) -> List.copyOf(stretches));
    byBudget = Map.copyOf(known);
  }

  /** What some decisions use while they hold. */
  static Spending by(
      Interval done, Instant from, Instant to, Case system, Predicate<Unit> inService) {
    Map<String, List<Stretch>> byBudget = new HashMap<>();
    for (Budget budget : system.budgets()) {
      Map<String, Double> perHour = new HashMap<>();
      budget.members(system).stream()
          .filter(inService)
          .forEach(unit -> perHour.put(unit.id(), BudgetRules.usePerHour(budget, unit, done)));
      byBudget.put(budget.id(), List.of(new Stretch(from, to, perHour)));
    }
    return new Spending(byBudget);
  }

  /** This up to a time, and the other from then on. */
  public Spending until(Instant time, Spending then) {
    Map<String, List<Stretch>> both = new HashMap<>(between(Instant.MIN, time).byBudget);
    then.between(time, Instant.MAX)
        .byBudget
        .forEach(
            (budget, later) ->
                both.merge(
                    budget, later, (a, b) -> Stream.concat(a.stream(), b.stream()).toList()));
    return new Spending(both);
  }

  /** With one unit using each budget that covers it at a steady rate from a time on. */
  public Spending held(Unit unit, Instant time, Case system, ToDoubleFunction<Budget> perHour) {
    Map<String, List<Stretch>> held = new HashMap<>(byBudget);
    for (Budget budget : system.budgets()) {
      if (budget.covers(unit)) {
        double rate = perHour.applyAsDouble(budget);
        held.put(budget.id(), of(budget).stream().map(each -> each.with(unit.id(), rate)).toList());
      }
    }
    return until(time, new Spending(held));
  }

  /** In less room: without what came before a cycle, and with only its total up to a time. */
  public Spending settled(Instant cycleStart, Instant time) {
    return between(cycleStart, time).map(Spending::joined).until(time, this);
  }

  public Spending only(Set<String> budgets) {
    Map<String, List<Stretch>> kept = new HashMap<>(byBudget);
    kept.keySet().retainAll(budgets);
    return new Spending(kept);
  }

  Spending between(Instant from, Instant to) {
    return map(
        stretches ->
            stretches.stream()
                .map(
                    each -> new Stretch(later(each.from, from), earlier(each.to, to), each.perHour))
                .filter(each -> each.from.isBefore(each.to))
                .toList());
  }

  List<Stretch> of(Budget budget) {
    return byBudget.getOrDefault(budget.id(), List.of());
  }

  /** The earliest time of which anything is known; the end of time if there is none. */
  Instant start() {
    return byBudget.values().stream()
        .map(stretches -> stretches.get(0).from)
        .min(Comparator.naturalOrder())
        .orElse(Instant.MAX);
  }

  private Spending map(UnaryOperator<List<Stretch>> change) {
    Map<String, List<Stretch>> changed = new HashMap<>(byBudget);
    changed.replaceAll((budget, stretches) -> change.apply(stretches));
    return new Spending(changed);
  }

  private static List<Stretch> joined(List<Stretch> stretches) {
    List<Stretch> joined = new ArrayList<>();
    for (Stretch next : stretches) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).to.equals(next.from)) {
        joined.set(last, joined.get(last).joinedTo(next));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }
}
