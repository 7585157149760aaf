package dev.rampline.dispatch;

import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A hydro plant. In each interval it either runs, P = f(V, Q), or passes water idle, f ≤ 0. */
final class HydroFormulation implements UnitFormulation {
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

  private final double[] spareCredit;
  private Stage stage = Stage.RELAXED;

  HydroFormulation(Program program, Problem problem, Hydro unit, Cascade cascade, Slacks slacks) {
    this.program = program;
    this.unit = unit;
    water = new WaterFlow(program, problem, unit, cascade, slacks);
    turbine = new Turbine(unit.output(), water.discharges);
    double maxMw = Math.min(unit.maxMw(), problem.capMw(unit.id()));
    mw = new Range(Math.min(unit.minMw(), maxMw), maxMw);
    canIdle =
        (mw.min() <= 0 || slacks.allowed())
            && (slacks.allowed()
                || !Double.isNaN(turbine.idleEnd(unit.minVolume(), 0))
                || !Double.isNaN(turbine.idleEnd(unit.maxVolume(), 0)));
    power = new int[problem.series().length()];
    outputRows = new int[power.length];
    spare = new int[power.length];
    spareCredit = new double[power.length];
    double scale =
        Math.max(
            1e-3,
            Math.min(
                maxMw,
                turbine.at(unit.maxVolume(), turbine.bestDischarge(unit.maxVolume(), 1, 0))));
    for (int t = 0; t < power.length; t++) {
      power[t] = program.variable(0, Double.POSITIVE_INFINITY, scale);
      slacks.limit(power[t], mw.min(), mw.max(), Slacks.BROKEN_LIMIT);
      outputRows[t] = program.row(0, 0);
      program.coefficient(outputRows[t], power[t], -1);
      spare[t] = Slacks.priced(program, outputRows[t], -1, 0, scale);
    }
    running = new Range(program.min(power[0]), program.max(power[0]));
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
      out.slope(spare[t], stage == Stage.SCREENED ? -spareCredit[t] : 0);
    }
  }

  private double output(double[] x, int t) {
    return turbine.at(water.head(x, t), x[water.discharge[t]]);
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
  public void start(double[] x) {
    water.start(x);
    for (int t = 0; t < power.length; t++) {
      x[power[t]] = output(x, t);
    }
  }

  @Override
  public void learn(Point relaxed) {
    Arrays.setAll(
        spareCredit, t -> SPARE_POWER_CREDIT * Math.max(0, relaxed.multipliers()[outputRows[t]]));
  }

  @Override
  public void prepare(Stage next, double[] x) {
    stage = next;
    for (int t = 0; t < power.length; t++) {
      boolean idle = canIdle && stage != Stage.RELAXED && stage != Stage.SHARED && output(x, t) < 0;
      program.setBounds(power[t], idle ? 0 : running.min(), idle ? 0 : running.max());
      program.setBounds(outputRows[t], idle ? Double.NEGATIVE_INFINITY : 0, 0);
      program.setBounds(spare[t], 0, idle || stage == Stage.EXACT ? 0 : Double.POSITIVE_INFINITY);
    }
  }

  @Override
  public boolean hasChoices() {
    return canIdle;
  }

  /** Turns shares of idleness into whole idle intervals, keeping their running total. */
  @Override
  public void round(double[] x, Chance chance) {
    double owed = chance.between(0, 1);
    for (int t = 0; canIdle && t < power.length; t++) {
      double share = turbine.idleShare(water.head(x, t), x[water.discharge[t]]);
      if (share > 0) {
        owed += share;
        setIdle(x, t, owed >= 1);
        owed %= 1;
      }
    }
  }

  /** Idles one more interval, one fewer, or another one, where the water values favour it. */
  @Override
  public void perturb(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
    double typicalPrice = Arrays.stream(spareCredit).average().orElse(0) / SPARE_POWER_CREDIT;
    int[] pick = {-1, -1};
    double[] best = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int t = 0; canIdle && t < power.length; t++) {
      double v = water.head(x, t);
      double waterCost = water.releaseCost(point.multipliers(), t);
      double end = turbine.idleEnd(v, waterCost < 0 ? turbine.maxDischarge : turbine.minDischarge);
      double price = spareCredit[t] / SPARE_POWER_CREDIT;
      double q = turbine.bestDischarge(v, price, waterCost);
      double gain = waterCost * (q - end) - price * turbine.at(v, q);
      int idle = output(x, t) < 0 ? 1 : 0;
      // Idle intervals come in runs: the low head that one leaves makes the next cheaper.
      boolean extendsRun =
          idle == 0
              && ((t > 0 && output(x, t - 1) < 0)
                  || (t + 1 < power.length && output(x, t + 1) < 0));
      double score =
          (idle == 1 ? -gain : gain)
              + 0.1
                  * typicalPrice
                  * program.scale(power[t])
                  * (chance.gaussian() + (extendsRun ? 1.5 : 0));
      if (score > best[idle]) {
        best[idle] = score;
        pick[idle] = t;
      }
    }
    int skipped = chance.below(4);
    for (int idle = 0; idle < 2; idle++) {
      if (pick[idle] >= 0 && idle != skipped) {
        setIdle(x, pick[idle], idle == 0);
      }
    }
  }

  private void setIdle(double[] x, int t, boolean idle) {
    double v = water.head(x, t);
    double end = turbine.idleEnd(v, x[water.discharge[t]]);
    x[water.discharge[t]] = idle ? end : turbine.tangent(v, end);
    x[power[t]] = Math.max(0, output(x, t));
  }

  @Override
  public double storedWorth(double[] y) {
    return water.reservoir.worth(y);
  }

  @Override
  public void respond(Offer offer, Response response) {
    int t = offer.interval;
    if (output(offer.x, t) < 0) {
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
    Plans.copy(plan, Interval::powerMw, unit, power, x);
    water.read(plan, x, y);
    for (int t = 0; t < Math.min(plan.size(), power.length); t++) {
      y[outputRows[t]] = plan.get(t).price();
    }
  }

  @Override
  public void write(Point point, List<Draft> drafts) {
    double[] heads = water.write(point, drafts);
    for (int t = 0; t < power.length; t++) {
      drafts
          .get(t)
          .powerMw
          .put(unit.id(), Math.max(0, turbine.at(heads[t], water.dischargeIn(point.values(), t))));
    }
  }
}
