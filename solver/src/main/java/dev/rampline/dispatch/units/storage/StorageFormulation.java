package dev.rampline.dispatch.units.storage;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PowerCosts;
import dev.rampline.dispatch.formulation.Preferences;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.ReserveHolder;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.TieBreaker;
import dev.rampline.dispatch.formulation.TwoWayFlows;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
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
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A battery or vehicle fleet: P = out − in, with its {@link StoredEnergy} drained by both. */
public final class StorageFormulation
    implements UnitFormulation, PriceTaker, EnergyStore, TwoWayUnit, TieBreaker, ReserveHolder {

  private final Problem problem;
  private final Storage unit;
  private final StoragePower[] limits;
  private final TwoWayFlows flows;
  private final StoredEnergy energy;
  private final StoredLevel level;
  private final int[] power;
  private final int[] out;
  private final int[] in;
  private final @Nullable Headroom headroom;

  public StorageFormulation(ProgramContext context, Storage unit) {
    problem = context.problem();

    this.unit = unit;
    limits = StoragePower.of(problem, unit);
    flows = StoredEnergy.flows(context, unit, limits);
    energy = new StoredEnergy(context, unit, flows);
    level = energy.level;
    out = flows.out;
    in = flows.in;
    power = new int[limits.length];
    Arrays.setAll(power, t -> flows.addNet(t, limits[t].netMw()));
    headroom = Headroom.of(context, unit, power);
    for (int t = 0; headroom != null && t < power.length; t++) {
      Range netMw = limits[t].netMw();
      if (netMw.max() > netMw.min()) {
        headroom.allow(t, netMw.min(), netMw.max(), energy.reserveLimit(t));
      }
    }
    context
        .program()
        .add(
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
  public @Nullable Headroom headroom() {
    return headroom;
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
    level.start(x);
  }

  @Override
  public TwoWayFlows flows() {
    return flows;
  }

  @Override
  public double gain(Point point, int t) {
    double perMwh = problem.system().hours() * level.value(point.multipliers(), t);
    return -perMwh * StoredEnergy.wastePerMw(unit) - cost(t).slope(point.values()[out[t]]);
  }

  @Override
  public long replan(PowerCosts others, double[] x) {
    if (IntStream.range(0, power.length).noneMatch(flows::isChoice) || level.levels.length == 0) {
      return 0;
    }
    flows.prepare(x);
    LevelPath path = new LevelPath(problem, unit, level, flows);
    double[] run = path.cheapest((t, mw) -> others.at(t, mw) + cost(t).at(Math.max(0, mw)), x);
    for (int t = 0; t < run.length; t++) {
      x[power[t]] = run[t];
      flows.set(x, t, run[t]);
    }
    return path.work();
  }

  /** Discharging wears a store, and going both ways cannot be done at all. */
  @Override
  public void addPreferences(Point point, Preferences preferences) {
    level.keepWhatIsFree(point, preferences);
    for (int t = 0; t < power.length; t++) {
      if (flows.isBothWays(point.values(), t)) {
        preferences.avoid(out[t], 1);
      } else {
        preferences.discourage(out[t], 1);
      }
    }
  }

  @Override
  public double nonlinearCost(double[] x) {
    return IntStream.range(0, out.length)
        .mapToDouble(t -> problem.share(t) * cost(t).at(x[out[t]]))
        .sum();
  }

  @Override
  public double storedWorth(double[] y) {
    return level.worth(y);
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
    double outValue = energy.outValue(offer.y, t);
    double inValue = energy.inValue(offer.y, t);
    double outMw = cost(t).roughlyBestOutput(offer.powerPrice - outValue);
    double inMw = offer.powerPrice < inValue ? flows.taking(t).max() : flows.taking(t).min();
    response.mw += outMw - inMw;
    response.storedUsed += outValue * (outMw - offer.x[out[t]]) - inValue * (inMw - offer.x[in[t]]);
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    double[] y = point.multipliers();
    terms.addWhole(level.constant(y));
    for (int t = 0; t < power.length; t++) {
      double outPrice = prices.power()[t] - energy.outValue(y, t);
      double inPrice = prices.power()[t] - energy.inValue(y, t);
      Range giving = flows.giving(t);
      Range charging = flows.taking(t);
      double discharging =
          cost(t).leastNetCost(outPrice, giving.min(), giving.max()) + inPrice * charging.min();
      double taking = cost(t).at(giving.min()) - outPrice * giving.min() + inPrice * charging.max();
      double asReserve = headroom == null ? 0 : headroom.tiedWorth(y, t);
      terms.addRate(
          t,
          Math.min(discharging, taking)
              + energy.leastHoldingCost(y, t, asReserve) / problem.share(t));
    }
  }

  private WeightedCost cost(int t) {
    return limits[t].cost();
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.POWER_MW, unit, power, x);
    EarlierPlan.copy(plan, Attribute.STORED_MWH, unit, level.levels, x);
    for (int t = 0; t < Math.min(plan.size(), power.length); t++) {
      flows.set(x, t, x[power[t]]);
    }
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {

    double[] x = point.values();

    double storedMwh = unit.initialMwh();
    for (int t = 0; t < power.length; t++) {
      double mw = allowed(t, rounding.tidy(x[power[t]]));
      if (level.levels.length > 0) {
        storedMwh = level.kept(t) * storedMwh + level.filling(t);
        double driftMwh = storedMwh + problem.hours(t) * unit.storingMw(mw) - x[level.levels[t]];
        mw =
            allowed(
                t,
                mw + rounding.makingUpFor(driftMwh, unit.dischargeEfficiency() / problem.hours(t)));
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
