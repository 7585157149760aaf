package dev.rampline.dispatch.units.hydro;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.IdlingUnit;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.Preferences;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.ReserveHolder;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.TieBreaker;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.evaluation.Outages;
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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A hydro plant. In each interval it either runs, P = f(V, Q), or passes water idle, f ≤ 0. */
public final class HydroFormulation
    implements UnitFormulation, PriceTaker, EnergyStore, IdlingUnit, TieBreaker, ReserveHolder {
  /** The share of its relaxed price that unused power earns while screening. */
  private static final double SPARE_POWER_CREDIT = 0.3;

  /** Stands for a price of 0 or below, at which only the worth of water counts. */
  private static final double LEAST_PRICE = 1e-100;

  private final Program program;
  private final Hydro unit;
  private final WaterFlow water;
  private final Turbine[] turbines;
  private final Range[] mw;
  private final boolean[] inService;

  /** The power variable's bounds while the plant runs. */
  private final Range[] running;

  private final boolean[] canIdle;
  private final int[] power;
  private final int[] outputRows;

  /** Power that the water could give but does not. Allowing it keeps the program convex. */
  private final int[] spare;

  private final double[] relaxedPrices;
  private final IdleIntervals idling;
  private final @Nullable Headroom headroom;
  private Stage stage = Stage.RELAXED;

  /** Adds every reservoir to the program, and returns what adds a plant between them. */
  public static Function<Hydro, UnitFormulation> inOneCascade(ProgramContext context) {
    Cascade cascade = new Cascade(context);
    return plant -> new HydroFormulation(context, plant, cascade);
  }

  private HydroFormulation(ProgramContext context, Hydro unit, Cascade cascade) {
    Problem problem = context.problem();
    Slacks slacks = context.slacks();
    program = context.program();
    this.unit = unit;
    water = new WaterFlow(program, problem, unit, cascade, slacks);
    int length = problem.series().length();
    turbines = new Turbine[length];
    mw = new Range[length];
    inService = new boolean[length];
    running = new Range[length];
    canIdle = new boolean[length];
    power = new int[length];
    outputRows = new int[length];
    spare = new int[length];
    relaxedPrices = new double[length];
    for (int t = 0; t < length; t++) {
      Hydro standing = Outages.standing(unit, problem.series(), t);
      inService[t] = problem.series().isAvailable(unit.id(), t);
      turbines[t] = new Turbine(standing.output(), water.discharges(t));
      double maxMw = Math.min(unit.maxMw(), problem.capMw(unit.id(), t));
      mw[t] = new Range(Math.min(standing.minMw(), maxMw), maxMw);
      // Once limits give way, the volume and the output can be anything.
      canIdle[t] = inService[t] && (slacks.allowed() || (mw[t].min() <= 0 && fallsToZero(t)));
    }
    double scale =
        context
            .extent()
            .scaleOf(IntStream.range(0, length).mapToDouble(this::fullMw).max().orElse(0));
    for (int t = 0; t < length; t++) {
      addInterval(t, problem.share(t), scale, slacks);
    }
    headroom = Headroom.of(context, unit, power);
    for (int t = 0; headroom != null && t < length; t++) {
      if (inService[t]) {
        headroom.allow(t, 0, mw[t].max(), null);
      }
    }
    idling = new IdleIntervals(water, turbines, power, scale);
    program.add(this::addOutput);
  }

  private boolean fallsToZero(int t) {
    return DoubleStream.of(unit.minVolume(), unit.maxVolume())
        .anyMatch(v -> !Double.isNaN(turbines[t].idleEnd(v, 0)));
  }

  /** The most that the plant gives from a full reservoir. */
  private double fullMw(int t) {
    double v = unit.maxVolume();
    return Math.min(mw[t].max(), turbines[t].at(v, turbines[t].bestDischarge(v, 1, 0)));
  }

  private void addInterval(int t, double share, double scale, Slacks slacks) {
    power[t] = program.variable(0, inService[t] ? Double.POSITIVE_INFINITY : 0, scale);
    program.weigh(share, power[t]);
    if (inService[t]) {
      slacks.limit(power[t], Double.NEGATIVE_INFINITY, mw[t].max(), Slacks.BROKEN_LIMIT);
    }
    if (mw[t].min() > 0) {
      slacks.limit(power[t], mw[t].min(), Double.POSITIVE_INFINITY, Slacks.MISSED_DUTY);
    }
    running[t] = new Range(program.min(power[t]), program.max(power[t]));
    outputRows[t] = program.row(0, 0);
    program.weigh(share, outputRows[t]);
    program.coefficient(outputRows[t], power[t], -1);
    spare[t] = Slacks.priced(program, outputRows[t], -1, 0, scale);
  }

  private void addOutput(Derivatives out, double[] x, double[] y) {
    for (int t = 0; t < power.length; t++) {
      Turbine.Nodes nodes =
          new Turbine.Nodes(outputRows[t], water.headVariable(t), water.discharge[t]);
      // A negative price would make the step non-convex; its size gives a safe curvature.
      double weight = Math.abs(y[outputRows[t]]);
      if (canIdle[t] && stage == Stage.RELAXED) {
        turbines[t].addEnvelopeTo(
            out, nodes, water.head(x, t), x[water.discharge[t]], weight, water.heads(t).min());
      } else if (canIdle[t] && stage == Stage.SHARED) {
        turbines[t].addSharedTo(out, nodes, water.head(x, t), x[water.discharge[t]], weight);
      } else {
        turbines[t].addTo(out, nodes, water.head(x, t), x[water.discharge[t]], weight);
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
  public @Nullable Headroom headroom() {
    return headroom;
  }

  @Override
  public Range outputRange() {
    return new Range(
        IntStream.range(0, mw.length).mapToDouble(t -> mw[t].min()).min().orElseThrow(),
        IntStream.range(0, mw.length).mapToDouble(t -> mw[t].max()).max().orElseThrow());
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
      x[power[t]] = turbines[t].at(water.head(x, t), x[water.discharge[t]]);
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
      if (!inService[t]) {
        // A row that nothing free enters would have no interior, so it is lifted.
        program.setBounds(outputRows[t], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        program.setBounds(spare[t], 0, 0);
        continue;
      }
      boolean idle =
          canIdle[t] && stage != Stage.RELAXED && stage != Stage.SHARED && idling.isIdle(x, t);
      program.setBounds(power[t], idle ? 0 : running[t].min(), idle ? 0 : running[t].max());
      program.setBounds(outputRows[t], idle ? Double.NEGATIVE_INFINITY : 0, 0);
      program.setBounds(spare[t], 0, idle || stage == Stage.EXACT ? 0 : Double.POSITIVE_INFINITY);
    }
  }

  @Override
  public boolean hasChoices() {
    return IntStream.range(0, canIdle.length).anyMatch(t -> canIdle[t]);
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
  public void addPreferences(Point point, Preferences preferences) {
    water.reservoir.keepWhatIsFree(point, preferences);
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
    double q = turbines[t].bestDischarge(v, Math.max(offer.powerPrice, LEAST_PRICE), waterCost);
    response.mw += Math.max(mw[t].min(), Math.min(mw[t].max(), turbines[t].at(v, q)));
    response.storedUsed += waterCost * (q - offer.x[water.discharge[t]]);
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    new HydroBound(water, turbines, mw, outputRows).addLeastNetCost(point, prices, terms);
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
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    Releases releases = water.write(point, drafts);
    for (int t = 0; t < power.length; t++) {
      double outputMw = turbines[t].at(releases.head(t), releases.discharge[t]);
      drafts.get(t).put(Attribute.POWER_MW, unit.id(), Math.max(0, outputMw));
    }
  }
}
