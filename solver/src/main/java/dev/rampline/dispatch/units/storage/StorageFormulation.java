package dev.rampline.dispatch.units.storage;

import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.EarlierPlan;
import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.Narrowable;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PieceChooser;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.ProgramContext;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.Rounding;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.units.common.StoredLevel;
import dev.rampline.dispatch.units.common.WeightedCost;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Storage;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A battery or vehicle fleet: P = out − in, and E[t] = E[t − 1] + h·(ηc·in − out/ηd − driving).
 * Charging and discharging at once is allowed until a solution makes use of it.
 */
public final class StorageFormulation
    implements UnitFormulation, PriceTaker, EnergyStore, PieceChooser, Narrowable {
  /** How often a search tries the other direction for an interval that goes both ways. */
  private static final double TURN_ROUND = 0.15;

  private final Program program;
  private final Problem problem;
  private final Storage unit;
  private final double hours;
  private final StoragePower[] limits;
  private final int[] power;
  private final int[] out;
  private final int[] in;
  private final StoredLevel energy;
  private boolean burnsEnergy;
  private boolean narrowed;

  /** The values that the latest solve started from. */
  private double[] start = {};

  public StorageFormulation(ProgramContext context, Storage unit) {
    problem = context.problem();
    program = context.program();
    this.unit = unit;
    hours = problem.system().hours();
    limits = StoragePower.of(problem, unit);
    power = new int[problem.series().length()];
    out = new int[power.length];
    in = new int[power.length];
    energy = StoredEnergy.of(program, problem, unit, context.slacks());
    for (int t = 0; t < power.length; t++) {
      out[t] = program.variable(cost(t).minMw, cost(t).maxMw);
      in[t] = program.variable(charging(t).min(), charging(t).max());
      power[t] = program.variable(limits[t].netMw().min(), limits[t].netMw().max());
      int net = program.row(0, 0);
      program.weigh(problem.share(t), out[t], in[t], power[t], net);
      program.coefficient(net, power[t], 1);
      program.coefficient(net, out[t], -1);
      program.coefficient(net, in[t], 1);
      energy.drain(t, out[t], problem.hours(t) / unit.dischargeEfficiency());
      energy.drain(t, in[t], -problem.hours(t) * unit.chargeEfficiency());
    }
    program.add(
        (derivatives, x, y) -> {
          for (int t = 0; t < out.length; t++) {
            cost(t).addTo(derivatives, out[t], x[out[t]]);
          }
        });
  }

  @Override
  public Unit unit() {
    return unit;
  }

  @Override
  public int[] power() {
    return power;
  }

  @Override
  public Range outputRange() {
    return new Range(
        Arrays.stream(limits).mapToDouble(each -> each.netMw().min()).min().orElseThrow(),
        Arrays.stream(limits).mapToDouble(each -> each.netMw().max()).max().orElseThrow());
  }

  @Override
  public boolean isRelaxed() {
    return false;
  }

  @Override
  public void prepare(Stage stage, double[] x) {
    start = x;
    narrowed = false;
    for (int t = 0; t < power.length; t++) {
      program.setBounds(out[t], cost(t).minMw, cost(t).maxMw);
      program.setBounds(in[t], charging(t).min(), charging(t).max());
    }
  }

  @Override
  public void learn(Point relaxed) {
    burnsEnergy =
        IntStream.range(0, power.length)
            .anyMatch(t -> overlapMw(relaxed.values(), t) > 0.01 * charging(t).max());
  }

  @Override
  public boolean hasChoices() {
    return burnsEnergy;
  }

  @Override
  public boolean hasPiecesWhileRunning() {
    return false;
  }

  /** Leaves {@code x} as it is: {@link #narrow} varies the directions in the solve that follows. */
  @Override
  public void perturb(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {}

  /** Gives a direction to the intervals that go both ways and, if that was not enough, to all. */
  @Override
  public boolean narrow(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
    if (!goesBothWays(x)) {
      return false;
    }
    for (int t = 0; t < power.length; t++) {
      boolean overlaps = overlapMw(x, t) > 1e-5;
      boolean isOpen =
          program.max(in[t]) == charging(t).max() && program.max(out[t]) == cost(t).maxMw;
      if (isOpen && (narrowed || overlaps)) {
        boolean keepsStart =
            overlaps && overlapMw(start, t) < 1e-5 && Math.abs(start[power[t]]) > 1e-3;
        boolean drains =
            drains(keepsStart ? start : x, t) != (overlaps && chance.happens(TURN_ROUND));
        int idle = drains ? in[t] : out[t];
        program.setBounds(idle, program.min(idle), program.min(idle));
      }
    }
    narrowed = true;
    return true;
  }

  /** Whether charging and discharging at once changes the energy or the cost enough to matter. */
  private boolean goesBothWays(double[] x) {
    double totalMw = IntStream.range(0, power.length).mapToDouble(t -> overlapMw(x, t)).sum();
    double burnt = hours * (1 / unit.dischargeEfficiency() - unit.chargeEfficiency());
    double steepest =
        Arrays.stream(limits)
            .distinct()
            .mapToDouble(each -> Math.abs(each.cost().slope(0)))
            .max()
            .orElseThrow();
    return totalMw * burnt > 2e-5 || totalMw * steepest > 1e-3;
  }

  private double overlapMw(double[] x, int t) {
    return Math.min(x[out[t]], x[in[t]]);
  }

  /** By the change of energy, which one direction alone can always match. */
  private boolean drains(double[] x, int t) {
    return x[out[t]] / unit.dischargeEfficiency() > x[in[t]] * unit.chargeEfficiency();
  }

  @Override
  public double nonlinearCost(double[] x) {
    return IntStream.range(0, out.length)
        .mapToDouble(t -> problem.share(t) * cost(t).at(x[out[t]]))
        .sum();
  }

  @Override
  public double storedWorth(double[] y) {
    return energy.worth(y);
  }

  @Override
  public boolean yieldDependsOnLevel() {
    return false;
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public void respond(Offer offer, Response response) {
    int t = offer.interval;
    double outValue = outValue(offer.y, t);
    double inValue = inValue(offer.y, t);
    double outMw = cost(t).roughlyBestOutput(offer.powerPrice - outValue);
    double inMw = offer.powerPrice < inValue ? charging(t).max() : charging(t).min();
    response.mw += outMw - inMw;
    response.storedUsed += outValue * (outMw - offer.x[out[t]]) - inValue * (inMw - offer.x[in[t]]);
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    double[] y = point.multipliers();
    terms.addWhole(energy.constant(y));
    for (int t = 0; t < power.length; t++) {
      double outPrice = prices.power()[t] - outValue(y, t);
      double inPrice = prices.power()[t] - inValue(y, t);
      double discharging =
          cost(t).leastNetCost(outPrice, cost(t).minMw, cost(t).maxMw)
              + inPrice * charging(t).min();
      double taking =
          cost(t).at(cost(t).minMw) - outPrice * cost(t).minMw + inPrice * charging(t).max();
      terms.addRate(
          t, Math.min(discharging, taking) + energy.leastHoldingCost(y, t) / problem.share(t));
    }
  }

  private WeightedCost cost(int t) {
    return limits[t].cost();
  }

  private Range charging(int t) {
    return limits[t].charging();
  }

  private double outValue(double[] y, int t) {
    return energy.value(y, t) * hours / unit.dischargeEfficiency();
  }

  private double inValue(double[] y, int t) {
    return energy.value(y, t) * hours * unit.chargeEfficiency();
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.POWER_MW, unit, power, x);
    EarlierPlan.copy(plan, Attribute.STORED_MWH, unit, energy.levels, x);
    for (int t = 0; t < Math.min(plan.size(), power.length); t++) {
      x[out[t]] = Math.max(0, x[power[t]]);
      x[in[t]] = Math.max(0, -x[power[t]]);
    }
  }

  @Override
  public void write(Point point, List<IntervalDraft> drafts) {

    for (int t = 0; t < power.length; t++) {
      // Finer than other outputs, since rounding here adds up in the stored energy.
      double mw = Rounding.tidy(100 * point.values()[power[t]]) / 100;
      Range net = limits[t].netMw();
      double allowed = Math.max(net.min(), Math.min(net.max(), mw));
      drafts.get(t).put(Attribute.POWER_MW, unit.id(), allowed);
    }
  }
}
