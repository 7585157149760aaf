package dev.rampline.app.replay;

import dev.rampline.app.print.IntervalBalance;
import dev.rampline.app.print.ShownPrice;
import dev.rampline.app.print.Starts;
import dev.rampline.app.print.TradeTotals;
import dev.rampline.app.print.WorthLeft;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.evaluation.BudgetRules;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Shortfall;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.rolling.Breaches;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.RollingStep;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * Has the evaluator check a run of decisions against what really happened, and adds them up. It
 * works a block of intervals at a time, so that a run of any length takes the same memory.
 */
final class Audit {
  private static final Duration LONGEST_BLOCK = Duration.ofDays(7);
  private static final int MOST_BLOCK_INTERVALS = 336;

  private final Simulation simulation;
  private final boolean keepsIntervals;
  private final List<Interval> block = new ArrayList<>();
  private final List<Interval> kept = new ArrayList<>();
  private final List<Shortfall> shortfalls = new ArrayList<>();
  private final DoubleSummaryStatistics prices = new DoubleSummaryStatistics();
  private final SystemSize size;
  private final List<BudgetAudit> budgets;
  private PlantState state;
  private int checked;
  private double objective;
  private double cost;
  private double emission;
  private double unservedMwh;
  private double imbalanceMwh;
  private double curtailedMwh;
  private double renewableMwh;
  private double lossMwh;
  private double worthLeft;
  private Starts starts = Starts.NONE;
  private TradeTotals trades = TradeTotals.NONE;

  Audit(Simulation simulation, boolean keepsIntervals) {
    this.simulation = simulation;
    this.keepsIntervals = keepsIntervals;
    size = new SystemSize(simulation.peakDemandMw());
    budgets =
        simulation.system().budgets().stream()
            .map(budget -> new BudgetAudit(budget, simulation, size, keepsIntervals))
            .toList();
    state = PlantState.at(simulation.span().start());
  }

  /** How many intervals the next block has; 0 once the run is over. */
  int blockLength() {
    Span span = simulation.span();
    long longest =
        Math.max(1, Math.min(MOST_BLOCK_INTERVALS, LONGEST_BLOCK.dividedBy(span.step())));
    return (int) Math.min(longest, span.length() - checked);
  }

  /** How many intervals come before the next block. */
  int checked() {
    return checked;
  }

  /** The state at the start of the next block. */
  PlantState state() {
    return state;
  }

  /**
   * Takes the next interval's decisions.
   *
   * @throws IllegalStateException if they end a block that breaks a hard limit
   */
  void add(Interval interval) {
    block.add(interval);
    if (block.size() == blockLength()) {
      checkBlock();
    }
  }

  Account account() {
    return new Account(
        objective,
        cost,
        emission,
        unservedMwh,
        imbalanceMwh,
        curtailedMwh,
        renewableMwh,
        lossMwh,
        starts,
        ClearingPrices.of(prices),
        trades,
        worthLeft,
        budgets.stream().map(BudgetAudit::account).toList(),
        Stream.concat(
                shortfalls.stream(), budgets.stream().flatMap(budget -> budget.overruns().stream()))
            .sorted(Comparator.comparingInt(Shortfall::interval))
            .toList(),
        List.copyOf(kept));
  }

  private void checkBlock() {
    Problem problem =
        simulation
            .step(new Dispatcher())
            .withHorizonHours(RollingStep.MAX_HORIZON_HOURS)
            .withEnd(simulation.span().startOf(checked + block.size()))
            .problem(state, simulation.hindsight(checked));
    Evaluation evaluation = Evaluator.evaluate(problem, block);
    // Only what is left after the last block counts.
    objective += evaluation.objective() + worthLeft;
    worthLeft = WorthLeft.of(problem, block, evaluation);
    cost += evaluation.cost();
    emission += evaluation.emission();
    imbalanceMwh += evaluation.imbalanceMwh();
    lossMwh += evaluation.lossMwh();
    starts = starts.plus(Starts.of(problem, block));
    trades = trades.plus(TradeTotals.of(problem, block));
    // A block may end within a cycle, so budgets have audits of their own.
    Breaches.of(evaluation, size).stream()
        .filter(breach -> !breach.what().equals(BudgetRules.EXCEEDED))
        .forEach(this::addShortfall);
    for (int t = 0; t < block.size(); t++) {
      addTotals(IntervalBalance.of(problem, block, t));
      for (BudgetAudit budget : budgets) {
        budget.add(problem, t, block.get(t));
      }
      state = simulation.after(state, block.get(t));
    }
    if (keepsIntervals) {
      kept.addAll(block);
    }
    checked += block.size();
    block.clear();
  }

  private void addShortfall(Violation inBlock) {
    int interval = checked + inBlock.interval();
    if (!inBlock.soft()) {
      throw new IllegalStateException(
          "what was executed breaks a limit, counting from "
              + simulation.span().startOf(checked)
              + ": "
              + inBlock.describe());
    }
    shortfalls.add(new Shortfall(interval, inBlock.unit(), inBlock.what(), inBlock.amount()));
  }

  private void addTotals(IntervalBalance balance) {
    double hours = simulation.system().hours();
    unservedMwh += hours * balance.decided().unservedMw();
    renewableMwh += hours * balance.renewableMw();
    curtailedMwh += balance.curtailedMw() > size.tolerance() ? hours * balance.curtailedMw() : 0;
    prices.accept(ShownPrice.of(balance.decided().clearingPrice()));
  }
}
