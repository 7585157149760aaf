package dev.rampline.dispatch.units.hydro;

import dev.rampline.dispatch.formulation.EarlierPlan;
import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.IdlingUnit;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.ProgramContext;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.Slacks;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Polygon;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** A hydro plant. In each interval it either runs, P = f(V, Q), or passes water idle, f ≤ 0. */
public final class HydroFormulation
    implements UnitFormulation, PriceTaker, EnergyStore, IdlingUnit {
  /** The share of its relaxed price that unused power earns while screening. */
  private static final double SPARE_POWER_CREDIT = 0.3;

  private final Program program;
  private final Hydro unit;
  private final WaterFlow water;
  private final Turbine turbine;
  private final Range mw;

  /** The power variable's bounds while the plant runs. */
  private final Range running;

  private final boolean canIdle;
  private final int[] power;
  private final int[] outputRows;

  /** Power that the water could give but does not. Allowing it keeps the program convex. */
  private final int[] spare;

  private final double[] relaxedPrices;
  private final IdleIntervals idling;
  private Stage stage = Stage.RELAXED;

  /** Adds every reservoir to the program, and returns what adds a plant between them. */
  public static Function<Hydro, UnitFormulation> inOneCascade(ProgramContext context) {
    Cascade cascade = new Cascade(context.program(), context.problem(), context.slacks());
    return plant -> new HydroFormulation(context, plant, cascade);
  }

  private HydroFormulation(ProgramContext context, Hydro unit, Cascade cascade) {
    Problem problem = context.problem();
    Slacks slacks = context.slacks();
    program = context.program();
    this.unit = unit;
    water = new WaterFlow(program, problem, unit, cascade, slacks);
    turbine = new Turbine(unit.output(), water.discharges);
    double maxMw = Math.min(unit.maxMw(), problem.capMw(unit.id()));
    mw = new Range(Math.min(unit.minMw(), maxMw), maxMw);
    boolean fallsToZero =
        DoubleStream.of(unit.minVolume(), unit.maxVolume())
            .anyMatch(v -> !Double.isNaN(turbine.idleEnd(v, 0)));
    // Once limits give way, the volume and the output can be anything.
    canIdle = slacks.allowed() || (mw.min() <= 0 && fallsToZero);
    power = new int[problem.series().length()];
    outputRows = new int[power.length];
    spare = new int[power.length];
    relaxedPrices = new double[power.length];
    double scale =
        Math.max(
            1e-3,
            Math.min(
                maxMw,
                turbine.at(unit.maxVolume(), turbine.bestDischarge(unit.maxVolume(), 1, 0))));
    for (int t = 0; t < power.length; t++) {
      power[t] = program.variable(0, Double.POSITIVE_INFINITY, scale);
      slacks.limit(power[t], Double.NEGATIVE_INFINITY, mw.max(), Slacks.BROKEN_LIMIT);
      if (mw.min() > 0) {
        slacks.limit(power[t], mw.min(), Double.POSITIVE_INFINITY, Slacks.MISSED_DUTY);
      }
      outputRows[t] = program.row(0, 0);
      program.coefficient(outputRows[t], power[t], -1);
      spare[t] = Slacks.priced(program, outputRows[t], -1, 0, scale);
    }
    running = new Range(program.min(power[0]), program.max(power[0]));
    idling = new IdleIntervals(water, turbine, power, scale);
    program.add(this::addOutput);
  }

  private void addOutput(Derivatives out, double[] x, double[] y) {
    for (int t = 0; t < power.length; t++) {
      Turbine.Nodes nodes =
          new Turbine.Nodes(outputRows[t], water.headVariable(t), water.discharge[t]);
      // A negative price would make the step non-convex; its size gives a safe curvature.
      double weight = Math.abs(y[outputRows[t]]);
      if (canIdle && stage == Stage.RELAXED) {
        turbine.addEnvelopeTo(
            out, nodes, water.head(x, t), x[water.discharge[t]], weight, water.heads(t).min());
      } else if (canIdle && stage == Stage.SHARED) {
        turbine.addSharedTo(out, nodes, water.head(x, t), x[water.discharge[t]], weight);
      } else {
        turbine.addTo(out, nodes, water.head(x, t), x[water.discharge[t]], weight);
      }
      out.slope(spare[t], stage == Stage.SCREENED ? -SPARE_POWER_CREDIT * relaxedPrices[t] : 0);
    }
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
    return mw;
  }

  @Override
  public boolean isRelaxed() {
    return true;
  }

  @Override
  public double nonlinearCost(double[] x) {
    return 0;
  }

  @Override
  public void start(double[] x) {
    water.start(x);
    for (int t = 0; t < power.length; t++) {
      x[power[t]] = turbine.at(water.head(x, t), x[water.discharge[t]]);
    }
  }

  @Override
  public void learn(Point relaxed) {
    Arrays.setAll(relaxedPrices, t -> Math.max(0, relaxed.multipliers()[outputRows[t]]));
  }

  @Override
  public void prepare(Stage next, double[] x) {
    stage = next;
    for (int t = 0; t < power.length; t++) {
      boolean idle =
          canIdle && stage != Stage.RELAXED && stage != Stage.SHARED && idling.isIdle(x, t);
      program.setBounds(power[t], idle ? 0 : running.min(), idle ? 0 : running.max());
      program.setBounds(outputRows[t], idle ? Double.NEGATIVE_INFINITY : 0, 0);
      program.setBounds(spare[t], 0, idle || stage == Stage.EXACT ? 0 : Double.POSITIVE_INFINITY);
    }
  }

  @Override
  public boolean hasChoices() {
    return canIdle;
  }

  @Override
  public boolean hasPiecesWhileRunning() {
    return false;
  }

  @Override
  public void round(double[] x, Chance chance) {
    idling.round(x, chance);
  }

  @Override
  public void perturb(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
    idling.perturb(x, point.multipliers(), relaxedPrices, chance);
  }

  @Override
  public double storedWorth(double[] y) {
    return water.reservoir.worth(y);
  }

  @Override
  public boolean yieldDependsOnLevel() {
    return true;
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public void respond(Offer offer, Response response) {
    int t = offer.interval;
    if (idling.isIdle(offer.x, t)) {
      response.mw += offer.x[power[t]];
      return;
    }
    double v = water.head(offer.x, t);
    double waterCost = water.releaseCost(offer.y, t);
    double q = turbine.bestDischarge(v, Math.max(offer.powerPrice, 1e-12), waterCost);
    response.mw += Math.max(mw.min(), Math.min(mw.max(), turbine.at(v, q)));
    response.storedUsed += waterCost * (q - offer.x[water.discharge[t]]);
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, double[] byInterval) {
    double[] y = point.multipliers();
    byInterval[0] += water.leastOtherCost(y);
    for (int t = 0; t < power.length; t++) {
      // Any price for the output row gives a bound; these two are the ones that can be best.
      double price = prices.power()[t];
      byInterval[t] +=
          Math.max(leastNetCost(y, t, price, price), leastNetCost(y, t, price, y[outputRows[t]]));
    }
  }

  private double leastNetCost(double[] y, int t, double price, double outputPrice) {
    Polygon box = Polygon.box(water.heads(t), water.discharges);
    double headCost = water.headCost(y, t);
    double releaseCost = water.releaseCost(y, t);
    double busy =
        box.minimum(turbine.negatedEarnings(outputPrice).plusLinear(headCost, releaseCost)).value();
    double idle = box.minimum(turbine.negatedEarnings(0).plusLinear(headCost, releaseCost)).value();
    double margin = outputPrice - price;
    // The output is max(0, f), so the net cost is the lesser of the two at a positive price.
    return (outputPrice >= 0 ? Math.min(busy, idle) : Math.max(busy, idle))
        + Math.min(margin * mw.min(), margin * mw.max());
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.POWER_MW, unit, power, x);
    water.read(plan, x, y);
    for (int t = 0; t < Math.min(plan.size(), power.length); t++) {
      y[outputRows[t]] = plan.get(t).price();
    }
  }

  @Override
  public void write(Point point, List<IntervalDraft> drafts) {
    double[] heads = water.write(point, drafts);
    for (int t = 0; t < power.length; t++) {
      double outputMw = turbine.at(heads[t], water.dischargeIn(point.values(), t));
      drafts.get(t).put(Attribute.POWER_MW, unit.id(), Math.max(0, outputMw));
    }
  }
}
