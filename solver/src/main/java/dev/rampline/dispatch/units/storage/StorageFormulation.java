package dev.rampline.dispatch.units.storage;

import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.EarlierPlan;
import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.Preferences;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.ProgramContext;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.Rounding;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.TieBreaker;
import dev.rampline.dispatch.formulation.TwoWayUnit;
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
    implements UnitFormulation, PriceTaker, EnergyStore, TwoWayUnit, TieBreaker {
  /** Shares of the flows' scale: what a solve leaves on a bound, and a flow that is meant. */
  private static final double NOISE = 3e-7;

  private static final double MEANT = 3e-5;

  /** The share of the evaluator's tolerance by which stored energy may differ from the solve's. */
  private static final double HARMLESS_DRIFT = 0.1;

  /** After this many narrowings of the intervals that overlap, all are given a direction. */
  private static final int GENTLE_NARROWINGS = 2;

  private final Program program;
  private final Problem problem;
  private final Storage unit;
  private final double hours;
  private final double toleranceMwh;
  private final StoragePower[] limits;
  private final StorageFlows flows;
  private final int[] power;
  private final int[] out;
  private final int[] in;
  private final StoredLevel energy;

  /** Whether going both ways changes the stored energy, and whether it changes that or the cost. */
  private final boolean wastes;

  private final boolean overlapMatters;
  private int narrowings;

  /** The values that the latest solve started from. */
  private double[] start = {};

  public StorageFormulation(ProgramContext context, Storage unit) {
    problem = context.problem();
    program = context.program();
    this.unit = unit;
    hours = problem.system().hours();
    toleranceMwh = context.extent().size().tolerance();
    limits = StoragePower.of(problem, unit);
    energy = StoredEnergy.of(context, unit);
    wastes = unit.capacityMwh() != null && wastePerMw() > 0;
    overlapMatters =
        wastes || Arrays.stream(limits).distinct().anyMatch(each -> each.cost().slope(0) != 0);
    flows = new StorageFlows(context, unit, limits, overlapMatters);
    out = flows.out;
    in = flows.in;
    power = new int[limits.length];
    for (int t = 0; t < power.length; t++) {
      Range netMw = limits[t].netMw();
      power[t] = context.flow(netMw.min(), netMw.max());
      int net = program.row(0, 0);
      program.weigh(problem.share(t), power[t], net);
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
  public void start(double[] x) {
    energy.start(x);
  }

  @Override
  public void prepare(Stage stage, double[] x) {
    start = x;
    narrowings = 0;
    IntStream.range(0, power.length).forEach(flows::open);
  }

  @Override
  public boolean usesRelaxation(double[] x) {
    return IntStream.range(0, power.length).anyMatch(t -> isBothWays(x, t));
  }

  /** Whether an overlap is more than noise, or wastes more than writing can make up for. */
  private boolean isBothWays(double[] x, int t) {
    return overlap(x, t) > NOISE
        || (wastes && wastePerMw() * flows.overlapMw(x, t) > HARMLESS_DRIFT * toleranceMwh);
  }

  /** An interval that started with a direction keeps it, so the start stays within reach. */
  @Override
  public boolean narrow(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
    if (!usesRelaxation(x)) {
      return false;
    }
    boolean gently = narrowings++ < GENTLE_NARROWINGS;
    for (int t = 0; t < power.length; t++) {
      if (flows.isOpen(t) && (!gently || isBothWays(x, t))) {
        boolean keepsStart =
            overlap(start, t) < MEANT && Math.abs(start[power[t]]) > MEANT * flows.scaleMw(t);
        flows.hold(t, gives(keepsStart ? start : x, t));
      }
    }
    return true;
  }

  @Override
  public double overlap(double[] x, int t) {
    return overlapMatters ? flows.overlapMw(x, t) / flows.scaleMw(t) : 0;
  }

  @Override
  public double saving(Point point, int t) {
    return problem.share(t) * flows.overlapMw(point.values(), t) * Math.max(0, gain(point, t));
  }

  /** What one more MW each way would take off the cost. */
  private double gain(Point point, int t) {
    double[] y = point.multipliers();
    return inValue(y, t) - outValue(y, t) - cost(t).slope(point.values()[out[t]]);
  }

  @Override
  public boolean gives(double[] x, int t) {
    return x[out[t]] / unit.dischargeEfficiency() > x[in[t]] * unit.chargeEfficiency();
  }

  @Override
  public void hold(int t, boolean giving) {
    flows.branch(t, giving);
  }

  @Override
  public void release(Point point, double noise) {
    IntStream.range(0, power.length).filter(t -> gain(point, t) <= noise).forEach(flows::open);
  }

  @Override
  public void chargeForOverlap(double price) {
    Arrays.stream(out).forEach(variable -> program.setCost(variable, price));
  }

  /** Discharging wears a store, and going both ways cannot be done at all. */
  @Override
  public void addPreferences(Point point, Preferences preferences) {
    energy.keepWhatIsFree(point, preferences);
    for (int t = 0; t < power.length; t++) {
      if (isBothWays(point.values(), t)) {
        preferences.avoid(out[t], 1);
      } else {
        preferences.discourage(out[t], 1);
      }
    }
  }

  /** The energy that a MW each way loses in an hour. */
  private double wastePerMw() {
    return 1 / unit.dischargeEfficiency() - unit.chargeEfficiency();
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
    double inMw = offer.powerPrice < inValue ? flows.taking(t).max() : flows.taking(t).min();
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
      Range giving = flows.giving(t);
      Range charging = flows.taking(t);
      double discharging =
          cost(t).leastNetCost(outPrice, giving.min(), giving.max()) + inPrice * charging.min();
      double taking = cost(t).at(giving.min()) - outPrice * giving.min() + inPrice * charging.max();
      terms.addRate(
          t, Math.min(discharging, taking) + energy.leastHoldingCost(y, t) / problem.share(t));
    }
  }

  private WeightedCost cost(int t) {
    return limits[t].cost();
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
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {

    double[] x = point.values();
    double storedMwh = unit.initialMwh();
    for (int t = 0; t < power.length; t++) {
      double mw = allowed(t, rounding.tidy(x[power[t]]));
      if (energy.levels.length > 0) {
        storedMwh += energy.filling(t);
        // Rounding adds up in the stored energy, so now and then an interval makes up for it.
        double driftMwh = storedMwh + problem.hours(t) * unit.storingMw(mw) - x[energy.levels[t]];
        if (Math.abs(driftMwh) > HARMLESS_DRIFT * toleranceMwh) {
          double mostMw = HARMLESS_DRIFT * toleranceMwh;
          double backMw = driftMwh / problem.hours(t) * unit.dischargeEfficiency();
          mw = allowed(t, mw + Math.max(-mostMw, Math.min(mostMw, backMw)));
        }
        storedMwh += problem.hours(t) * unit.storingMw(mw);
      }
      drafts.get(t).put(Attribute.POWER_MW, unit.id(), mw);
    }
  }

  private double allowed(int t, double mw) {
    Range net = limits[t].netMw();
    return Math.max(net.min(), Math.min(net.max(), mw));
  }
}
