package dev.rampline.dispatch.commitment.fleet;

import dev.rampline.dispatch.formulation.Curtailable;
import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.ReserveHolder;
import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.support.Polyline;
import dev.rampline.dispatch.units.common.RunningCost;
import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Input;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The system as its machines see it from a guide solution. Losses and congestion are linear, heat
 * has a fixed price, stores and reservoirs do as in the guide, and the other units follow the
 * price.
 */
public final class Surroundings {
  /** In the order of the program's units, of which they are the first. */
  public final List<Machine> machines;

  public final DispatchProgram dispatch;
  public final Point guide;
  public final int length;
  public final double unservedCost;
  public final double shortfallCost;
  public final boolean coversLargestUnit;

  /** By interval: what it counts for beside a whole one. */
  public final double[] share;

  /** The load that the machines and the units that follow the price must serve. */
  public final double[] needMw;

  /** What that part of it costs which the latter serve. */
  public final Polyline[] rest;

  /** The reserve that the series asks for, and what the stores and reservoirs can hold. */
  public final double[] reserveMw;

  public final double[] storesReserveMw;

  /**
   * By machine and interval: the load served by one more MW, and what it earns beyond the price.
   */
  public final double[][] delivery;

  public final double[][] offset;

  private final RunningCost.Envelope[][] costs;

  public Surroundings(List<Machine> machines, DispatchProgram dispatch, Point guide) {
    this.machines = machines;
    this.dispatch = dispatch;
    this.guide = guide;
    Problem problem = dispatch.problem;
    length = dispatch.length();
    unservedCost = problem.system().unservedCost();
    shortfallCost = problem.system().reserve().shortfallCost(unservedCost);
    coversLargestUnit = problem.system().reserve().coverLargestUnit();
    share = byInterval(problem::share);
    List<Double> askedMw = Input.RESERVE.valuesIn(problem.series(), null);
    reserveMw = byInterval(t -> askedMw.isEmpty() ? 0 : askedMw.get(t));
    storesReserveMw = byInterval(this::heldByStores);
    needMw =
        byInterval(
            t ->
                servedBy(
                    unit -> unit.unit() instanceof Generator || unit instanceof Curtailable, t));
    rest = IntStream.range(0, length).mapToObj(this::restIn).toArray(Polyline[]::new);
    delivery = new double[machines.size()][];
    offset = new double[machines.size()][];
    costs = new RunningCost.Envelope[machines.size()][length];
    for (int i = 0; i < machines.size(); i++) {
      describe(i);
    }
  }

  /** Whether nothing above is an approximation, so that any guide gives the same surroundings. */
  public static boolean areExact(Problem problem) {
    Case system = problem.system();
    return system.losses() == null
        && system.network() == null
        && system.budgets().isEmpty()
        && problem.series().heatDemand().isEmpty()
        && system.powerUnits().stream()
            .allMatch(
                unit ->
                    unit instanceof Generator
                        || UnitKinds.of(unit).inputs().stream().anyMatch(Input::isResource));
  }

  public boolean hasNetwork() {
    return dispatch.problem.system().network() != null;
  }

  /** Whether a linear program around this guide holds just as well around any other. */
  public boolean isLinear() {
    Case system = dispatch.problem.system();
    return system.losses() == null
        && !hasNetwork()
        && dispatch.unitsThatAre(EnergyStore.class).stream()
            .noneMatch(EnergyStore::yieldDependsOnLevel);
  }

  /** Whether the first guide has prices worth starting from. */
  public boolean hasPrices() {
    return guide.converged() && Guide.hasPrices(dispatch.problem, machines.size());
  }

  private double[] byInterval(IntToDoubleFunction value) {
    return IntStream.range(0, length).mapToDouble(value).toArray();
  }

  private void describe(int i) {
    delivery[i] = byInterval(t -> dispatch.grid.delivery(guide, i, t));
    offset[i] = byInterval(t -> offsetOf(i, t));
    Arrays.setAll(costs[i], t -> machines.get(i).costAt(t, heatPrice(t)));
  }

  private double offsetOf(int unit, int t) {
    return dispatch.grid.priceOffset(guide, unit, t) + dispatch.budgets.powerPrice(guide, unit, t);
  }

  /**
   * The load that some units serve in the guide, with any that it leaves unserved: all, if it
   * failed.
   */
  public double servedBy(Predicate<UnitModel> included, int t) {
    double mw =
        guide.converged()
            ? dispatch.grid.shortageMw(guide, t)
            : dispatch.problem.series().load().get(t);
    for (int i = 0; i < dispatch.units.size(); i++) {
      UnitModel unit = dispatch.units.get(i);
      if (unit.power().length > 0 && included.test(unit)) {
        mw += dispatch.grid.delivery(guide, i, t) * guide.values()[unit.power()[t]];
      }
    }
    return mw;
  }

  private Polyline restIn(int t) {
    List<Polyline> parts = new ArrayList<>();
    for (int i = machines.size(); i < dispatch.units.size(); i++) {
      if (dispatch.units.get(i) instanceof Curtailable unit) {
        parts.add(unit.costsIn(t).transformed(dispatch.grid.delivery(guide, i, t), offsetOf(i, t)));
      }
    }
    return Polyline.sharedAmong(parts);
  }

  private double heldByStores(int t) {
    double mw = 0;
    for (UnitModel unit : dispatch.units.subList(machines.size(), dispatch.units.size())) {
      Headroom room = unit instanceof ReserveHolder holder ? holder.headroom() : null;
      mw += room == null ? 0 : room.mostMw(guide.values(), t);
    }
    return mw;
  }

  public double heatPrice(int t) {
    return Math.max(-unservedCost, Math.min(unservedCost, dispatch.heat.price(guide, t)));
  }

  /** A machine's cost per hour while it is on, less what its heat earns. */
  public Polyline costs(int machine, int t) {
    return costs[machine][t].costs();
  }

  /** How far below {@link #costs} the true figure may lie. */
  public double sag(int machine, int t) {
    return costs[machine][t].sag();
  }
}
