package dev.rampline.app.replay;

import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.FleetRules;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Solver;
import dev.rampline.model.Unit;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.RollingStep;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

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
  private PlantState state;
  private int checked;
  private double objective;
  private double cost;
  private double emission;
  private double unservedMwh;
  private double imbalanceMwh;
  private double curtailedMwh;
  private double renewableMwh;

  Audit(Simulation simulation, boolean keepsIntervals) {
    this.simulation = simulation;
    this.keepsIntervals = keepsIntervals;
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
        List.copyOf(shortfalls),
        List.copyOf(kept));
  }

  private void checkBlock() {
    Solver asDecided = (problem, options) -> Evaluator.certify(problem, block, null, 0);
    Plan plan =
        simulation
            .step(asDecided)
            .withHorizonHours(RollingStep.MAX_HORIZON_HOURS)
            .withEnd(simulation.span().startOf(checked + block.size()))
            .plan(state, simulation.hindsight(checked));
    objective += plan.evaluation().objective();
    cost += plan.evaluation().cost();
    emission += plan.evaluation().emission();
    imbalanceMwh += plan.evaluation().imbalanceMwh();
    for (Shortfall lack : plan.schedule().shortfalls()) {
      shortfalls.add(
          new Shortfall(checked + lack.interval(), lack.unit(), lack.what(), lack.amount()));
    }
    List<Interval> intervals = plan.schedule().intervals();
    for (int t = 0; t < intervals.size(); t++) {
      addEnergies(plan.problem().series(), t, intervals.get(t));
      state = state.after(simulation.system(), intervals.subList(t, t + 1));
    }
    if (keepsIntervals) {
      kept.addAll(intervals);
    }
    checked += block.size();
    block.clear();
  }

  private void addEnergies(Series series, int t, Interval interval) {
    Case system = simulation.system();
    unservedMwh += system.hours() * interval.unservedMw();
    for (Unit unit : system.powerUnits()) {
      FleetRules.resourceMw(unit, series, t).ifPresent(mw -> addRenewable(unit, mw, interval));
    }
  }

  private void addRenewable(Unit unit, double availableMw, Interval interval) {
    double hours = simulation.system().hours();
    renewableMwh += hours * availableMw;
    curtailedMwh +=
        hours * Math.max(0, availableMw - interval.powerMw().getOrDefault(unit.id(), 0.0));
  }
}
