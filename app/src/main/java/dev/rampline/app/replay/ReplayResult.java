package dev.rampline.app.replay;

import dev.rampline.app.print.BudgetStanding;
import dev.rampline.evaluation.ReserveRules;
import dev.rampline.evaluation.causes.ImbalanceCause;
import dev.rampline.model.Budget;
import dev.rampline.model.Shortfall;
import dev.rampline.schemas.Schedule;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a replay found.
 *
 * @param executed each interval's binding decisions, as read back from the schedules topic
 * @param hindsight the best run known for what really happened; null if it could not be solved
 * @param imbalances the executed shortfalls that have causes, in order
 * @param budgets over the whole run, each with the median of the rounds' shadow prices
 * @param binding each round's schedule, cut to its first interval; empty unless details were asked
 *     for
 * @param solveMillis each round's time in the solver, ascending
 */
public record ReplayResult(
    Simulation simulation,
    Account executed,
    @Nullable Account hindsight,
    List<Imbalance> imbalances,
    List<BudgetStanding> budgets,
    List<Schedule> binding,
    List<Double> solveMillis) {
  /** The executed run as a schedule for the realised case. */
  public dev.rampline.model.Schedule executedSchedule() {
    Map<String, Budget.Use> uses = new LinkedHashMap<>();
    budgets.forEach(each -> uses.put(each.id(), new Budget.Use(each.used(), each.price())));
    return executed.schedule(
        simulation.system(), solveMillis.stream().mapToDouble(Double::doubleValue).sum(), uses);
  }

  /** The energy of one kind of imbalance by the labels of its causes, as they first occurred. */
  public Map<String, Double> mwhByCause(String what) {
    Map<String, Double> byCause = new LinkedHashMap<>();
    for (Imbalance each : imbalances) {
      if (each.shortfall().what().equals(what)) {
        double mwh = simulation.system().hours() * each.shortfall().amount();
        byCause.merge(each.labels(), mwh, Double::sum);
      }
    }
    return byCause;
  }

  /** The reserve that was needed and not held, times how long it was missing. */
  public double missingReserveMwh() {
    return simulation.system().hours()
        * executed.shortfalls().stream()
            .filter(lack -> lack.what().equals(ReserveRules.MISSING))
            .mapToDouble(Shortfall::amount)
            .sum();
  }

  /**
   * Every executed shortfall, in order. Those of a unit, a budget or the network have no causes.
   */
  public List<Imbalance> shortfalls() {
    return Stream.concat(
            imbalances.stream(),
            executed.shortfalls().stream()
                .filter(lack -> !ImbalanceCause.EXPLAINED.contains(lack.what()))
                .map(lack -> new Imbalance(lack, List.of())))
        .sorted(Comparator.comparingInt(each -> each.shortfall().interval()))
        .toList();
  }
}
