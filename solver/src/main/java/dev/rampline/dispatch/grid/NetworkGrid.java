package dev.rampline.dispatch.grid;

import dev.rampline.dispatch.context.Commitments;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.dispatch.formulation.Balance;
import dev.rampline.dispatch.formulation.Grid;
import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.dispatch.grid.ac.AcInterval;
import dev.rampline.dispatch.grid.ac.Leeway;
import dev.rampline.dispatch.grid.ac.Settlement;
import dev.rampline.dispatch.grid.ac.SharedLoad;
import dev.rampline.evaluation.ac.AcGrid;
import dev.rampline.evaluation.ac.IdleVoltages;
import dev.rampline.evaluation.ac.NetworkStates;
import dev.rampline.evaluation.ac.PowerFlow;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import dev.rampline.model.Problem;
import dev.rampline.model.Weights;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The units feed the buses of an AC network. The load served is one variable for each interval,
 * which the buses share in their fixed proportions, so shortage is priced as on a single bus. The
 * AC equations are not convex, so their prices prove no lower bound.
 */
public final class NetworkGrid implements Grid {
  /** Losses change a unit's worth by at most this share; the rest is put down to congestion. */
  private static final double MOST_LOST = 0.25;

  /** Buses and branches, times intervals. Each takes a few kilobytes. */
  private static final int MAX_ELEMENTS = 500_000;

  private final Problem problem;
  private final List<UnitModel> units;
  private final Commitments commitments;
  private final List<Double> loadMw;
  private final AcGrid grid;
  private final Balance balance;
  private final int[] served;
  private final AcInterval[] intervals;
  private final double lossWeight;

  public NetworkGrid(ProgramContext context, List<UnitModel> units) {
    Program program = context.program();
    Slacks slacks = context.slacks();
    problem = context.problem();
    Case system = problem.system();
    Weights weights = system.objective();
    this.units = units;
    commitments = context.commitments();
    loadMw = problem.series().load();
    lossWeight = weights.loss();
    grid = AcGrid.of(system);
    refuseIfTooLarge();
    balance = new Balance(context, loadMw);
    served = new int[loadMw.size()];
    Arrays.setAll(served, t -> program.variable(0, Double.POSITIVE_INFINITY, grid.usualLoadMw()));
    balance.supply(program, served);

    Leeway leeway =
        slacks.allowed()
            ? Leeway.priced(program, slacks.price(1), grid.usualLoadMw())
            : Leeway.none(program);
    intervals = new AcInterval[served.length];
    for (int t = 0; t < served.length; t++) {
      int firstNode = program.size();
      SharedLoad load = new SharedLoad(served[t], balance.rows[t], system.unservedCost());
      intervals[t] = new AcInterval(program, grid, load, leeway, unitsOn(t));
      // The program's cost is per hour, and these two count once in a whole interval.
      intervals[t].weighVoltages(
          weights.voltageDeviation() / system.hours(), weights.lIndex() / system.hours());
      program.weigh(problem.share(t), served[t]);
      program.weigh(problem.share(t), IntStream.range(firstNode, program.size()).toArray());
      connectUnits(context, t);
    }
    if (lossWeight != 0) {
      program.add(this::addLoss);
    }
  }

  private IntPredicate unitsOn(int t) {
    return unit -> !commitments.isOff(units.get(unit).unit(), t);
  }

  private void refuseIfTooLarge() {
    int elements = grid.busCount() + grid.branchCount();
    if ((long) elements * loadMw.size() > MAX_ELEMENTS) {
      throw new BadInputException(
          "a network of %s buses and branches can be solved for at most %s intervals at once, not %s"
              .formatted(elements, MAX_ELEMENTS / elements, loadMw.size()));
    }
  }

  /** Outputs that ramps link are eliminated last, or all intervals would fill in as one grid. */
  private void connectUnits(ProgramContext context, int t) {
    Program program = context.program();
    for (int unit = 0; unit < units.size(); unit++) {
      int power = units.get(unit).power()[t];
      if (power == context.zero()) {
        continue;
      }
      program.coefficient(rowOf(unit, t), power, 1);
      if (served.length > 1 && hasRampLimit(units.get(unit))) {
        program.defer(power);
      }
    }
    // This row has no free angle to be paired with, so only the outputs make it a sound pivot.
    program.defer(intervals[t].activeRow(grid.slack()));
  }

  private static boolean hasRampLimit(UnitModel model) {
    return model.unit() instanceof Generator unit
        && Double.isFinite(Math.min(unit.ramp().upMwPerHour(), unit.ramp().downMwPerHour()));
  }

  /** Loss is generation less the load served. */
  private void addLoss(Derivatives out, double[] x, double[] y) {
    for (int t = 0; t < served.length; t++) {
      out.slope(served[t], -lossWeight);
      for (UnitModel unit : units) {
        out.slope(unit.power()[t], lossWeight);
      }
    }
  }

  @Override
  public boolean isRelaxed() {
    return false;
  }

  @Override
  public double nonlinearCost(double[] x) {
    double lossMw = 0;
    for (int t = 0; t < served.length; t++) {
      lossMw -= problem.share(t) * x[served[t]];
      for (UnitModel unit : units) {
        lossMw += problem.share(t) * x[unit.power()[t]];
      }
    }
    return lossWeight * lossMw;
  }

  @Override
  public void start(double[] x) {
    PowerFlow idle = new PowerFlow(grid);
    IdleVoltages.apply(idle);
    for (int t = 0; t < served.length; t++) {
      intervals[t].copyFrom(idle, x);
      x[served[t]] = loadMw.get(t);
    }
  }

  @Override
  public double delivery(Point point, int unit, int t) {
    double ratio = point.multipliers()[rowOf(unit, t)] / (price(point, t) + lossWeight);
    return Double.isNaN(ratio) ? 1 : Math.max(1 - MOST_LOST, Math.min(1 + MOST_LOST, ratio));
  }

  @Override
  public double priceOffset(Point point, int unit, int t) {
    return nodalPrice(point, grid.busOfUnit(unit), t) - price(point, t) * delivery(point, unit, t);
  }

  @Override
  public Balance balance() {
    return balance;
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    PowerFlow flow = new PowerFlow(grid);
    for (int t = 0; t < Math.min(plan.size(), served.length); t++) {
      NetworkState state = plan.get(t).network();
      if (state == null) {
        continue;
      }
      NetworkStates.apply(state, flow);
      intervals[t].copyFrom(flow, x);
      double price = plan.get(t).price();
      y[balance.rows[t]] = price;
      for (int bus = 0; bus < grid.busCount(); bus++) {
        y[intervals[t].activeRow(bus)] =
            lossWeight + state.nodalPrice().getOrDefault(grid.bus(bus).id(), price);
      }
    }
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    PowerFlow flow = new PowerFlow(grid);
    for (int t = 0; t < drafts.size(); t++) {
      IntervalDraft draft = drafts.get(t);
      flow.setUnitsOn(commitments.byUnit().isEmpty() ? null : unitsOn(t));
      double shortageMw = loadMw.get(t) - settle(flow, point, t, rounding, draft);
      Map<Integer, Double> prices = new LinkedHashMap<>();
      for (int bus = 0; bus < grid.busCount(); bus++) {
        prices.put(grid.bus(bus).id(), nodalPrice(point, bus, t));
      }
      draft
          .set(Figure.PRICE, price(point, t))
          .network(NetworkStates.of(flow, prices))
          .set(Figure.UNSERVED_MW, Math.max(0, shortageMw))
          .set(Figure.SURPLUS_MW, Math.max(0, -shortageMw));
    }
  }

  /** Solves the power flow for the outputs as they will be published; returns the load served. */
  private double settle(
      PowerFlow flow, Point point, int t, Rounding rounding, IntervalDraft draft) {
    Map<String, Double> powerMw = draft.get(Attribute.POWER_MW);
    double[] outputsMw =
        units.stream().mapToDouble(unit -> powerMw.getOrDefault(unit.unit().id(), 0.0)).toArray();
    double shortageMw = shortageMw(point, t);
    double plannedMw =
        loadMw.get(t)
            - rounding.beyondTolerance(shortageMw)
            + rounding.beyondTolerance(-shortageMw);
    return new Settlement(flow, rounding.tolerance() / 2)
        .servedMw(target -> intervals[t].copyTo(target, point.values()), outputsMw, plannedMw);
  }

  /** Extra load at a bus takes extra generation, but is no part of the loss. */
  private double nodalPrice(Point point, int bus, int t) {
    return point.multipliers()[intervals[t].activeRow(bus)] - lossWeight;
  }

  private int rowOf(int unit, int t) {
    return intervals[t].activeRow(grid.busOfUnit(unit));
  }
}
