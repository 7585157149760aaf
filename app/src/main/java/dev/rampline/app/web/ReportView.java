package dev.rampline.app.web;

import dev.rampline.app.print.BudgetCap;
import dev.rampline.app.print.BudgetStanding;
import dev.rampline.app.print.Starts;
import dev.rampline.app.print.TradeTotals;
import dev.rampline.app.replay.Account;
import dev.rampline.app.replay.BudgetAccount;
import dev.rampline.app.replay.ClearingPrices;
import dev.rampline.app.replay.ReplayResult;
import dev.rampline.app.replay.Simulation;
import dev.rampline.app.replay.Span;
import dev.rampline.evaluation.BalanceRules;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.rolling.Feed;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.streams.Schedules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A replay, as its report gets it. Totals cover the whole run, even where the charts stop short.
 *
 * @param network at the peak of the load
 */
record ReportView(
    String name,
    String description,
    String weights,
    Zone zone,
    int intervals,
    Executed executed,
    @Nullable Hindsight hindsight,
    ChartData charts,
    Excerpt<BudgetStanding> budgets,
    Excerpt<BudgetCourse> budgetCourses,
    Excerpt<Forecast> forecasts,
    Excerpt<ShortfallRow> shortfalls,
    Excerpt<LikeWarnings<Warning>> warnings,
    @Nullable NetworkData network) {
  private static final int MOST_INTERVALS_CHARTED = 10_000;

  record Executed(
      double objective,
      double cost,
      double emission,
      double unservedMwh,
      List<String> unservedCauses,
      double curtailedMwh,
      double lossMwh,
      double missingReserveMwh,
      Starts starts,
      ClearingPrices prices,
      TradeTotals trades,
      double worthLeft) {}

  /** The run with perfect foresight. */
  record Hindsight(double objective, double turnover, List<Float> cost) {}

  /** What each interval's cycle has used by its end, and that cycle's cap. */
  record BudgetCourse(String id, String measure, List<Float> used, List<Float> cap) {}

  record Forecast(String feed, String measure, List<Float> dayAhead, List<Float> actual) {}

  record Warning(long start, String text) {}

  static ReportView of(ReplayResult result) {
    Case system = result.simulation().system();
    Span span = result.simulation().span();
    Account executed = result.executed();
    List<Schedule> rounds = result.binding();
    ScheduleInterval peak =
        Collections.max(
            rounds.stream().map(round -> round.getIntervals().get(0)).toList(),
            Comparator.comparingDouble(ScheduleInterval::getLoadMw));
    return new ReportView(
        system.name(),
        system.description(),
        system.objective().toString(),
        Zone.at(span.zone(), span.start()),
        span.length(),
        new Executed(
            executed.objective(),
            executed.cost(),
            executed.emission(),
            executed.unservedMwh(),
            List.copyOf(result.mwhByCause(BalanceRules.UNSERVED).keySet()),
            executed.curtailedMwh(),
            executed.lossMwh(),
            result.missingReserveMwh(),
            executed.starts(),
            executed.prices(),
            executed.trades(),
            executed.worthLeft()),
        hindsight(result),
        ChartData.of(Fleet.of(system), slices(rounds)),
        Excerpt.of(result.budgets()),
        Excerpt.of(executed.budgets().stream().map(budget -> course(budget, system)).toList()),
        forecasts(result.simulation()),
        Excerpt.of(shortfalls(result)),
        LikeWarnings.among(
            rounds.stream().flatMap(round -> warnings(round).stream()).toList(),
            Warning::text,
            Fleet.of(system)),
        NetworkData.of(system.network(), peak));
  }

  private static List<ShortfallRow> shortfalls(ReplayResult result) {
    List<BudgetCap> budgets = BudgetCap.allOf(result.simulation().system());
    return result.shortfalls().stream()
        .map(each -> ShortfallRow.of(each.shortfall(), each.explanation(), budgets))
        .toList();
  }

  private static List<Slice> slices(List<Schedule> rounds) {
    List<Slice> slices = new ArrayList<>();
    Slice previous = null;
    for (Schedule round : rounds.subList(0, Math.min(rounds.size(), MOST_INTERVALS_CHARTED))) {
      Double gapPercent = Schedules.toModel(round).gapPercent();
      previous = Slice.of(round, round.getIntervals().get(0), gapPercent, previous);
      slices.add(previous);
    }
    return slices;
  }

  private static @Nullable Hindsight hindsight(ReplayResult result) {
    Account best = result.hindsight();
    if (best == null) {
      return null;
    }
    Problem realized = Problem.of(result.simulation().realized());
    return new Hindsight(
        best.objective(),
        best.turnover(realized.system().objective()),
        charted(Evaluator.evaluate(realized, best.intervals()).costByInterval()));
  }

  private static BudgetCourse course(BudgetAccount account, Case system) {
    List<BudgetAccount.Progress> progress = account.progress();
    return new BudgetCourse(
        account.budget().id(),
        account.budget().measure(system),
        charted(progress.size(), t -> progress.get(t).used()),
        charted(progress.size(), t -> progress.get(t).cap()));
  }

  /** The load, and each other feed that did not turn out as forecast. */
  private static Excerpt<Forecast> forecasts(Simulation simulation) {
    return Excerpt.of(
        simulation.feeds().stream()
            .filter(
                f -> f.equals(Feed.LOAD) || !simulation.dayAhead(f).equals(simulation.actual(f)))
            .map(
                feed ->
                    new Forecast(
                        feed.toString(),
                        feed.quantity().measure(),
                        charted(simulation.dayAhead(feed)),
                        charted(simulation.actual(feed))))
            .toList());
  }

  private static List<Warning> warnings(Schedule round) {
    long start = round.getStart().toEpochMilli();
    return round.getWarnings().stream().map(text -> new Warning(start, text)).toList();
  }

  private static List<Float> charted(List<Double> values) {
    return charted(values.size(), values::get);
  }

  private static List<Float> charted(int length, IntToDoubleFunction value) {
    return IntStream.range(0, Math.min(length, MOST_INTERVALS_CHARTED))
        .mapToObj(t -> (float) value.applyAsDouble(t))
        .toList();
  }
}
