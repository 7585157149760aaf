package dev.rampline.dispatch.units.common;

import dev.rampline.dispatch.context.Extent;
import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.evaluation.AllowedOutputs;
import dev.rampline.model.Chp;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Range;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Program;
import dev.rampline.numerics.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What thermal and CHP units share: power that burns fuel, ramps and has valve points. */
public final class GeneratorOutput implements Term {
  public final FuelCurve fuel;
  public final Ripple ripple;
  public final OutputLimits limits;
  public final int[] power;

  private final Program program;
  private final Problem problem;
  private final Generator unit;

  /** P[t] − P[t − 1], or −1 where no ramp limit applies. */
  private final int[] rampRows;

  private final @Nullable RippleTerm rippleTerm;

  public GeneratorOutput(ProgramContext context, Generator unit, Quadratic cost) {
    program = context.program();
    problem = context.problem();
    this.unit = unit;
    fuel = FuelCurve.of(cost, unit.emission(), problem.system().objective());
    ripple = Ripple.of(unit, problem.system().objective());
    limits = new OutputLimits(problem, unit, context.extent(), usefulMw(context.extent()));
    power = new int[limits.length()];
    rampRows = new int[power.length + 1];
    Arrays.fill(rampRows, -1);
    double scale = context.extent().scaleOf(limits.maxMw() - limits.minMw());
    for (int t = 0; t < power.length; t++) {
      power[t] = program.variable(limits.low(t), limits.high(t), scale);
      program.weigh(share(t), power[t]);
      // A row between two fixed outputs, at its limit, would leave the program no interior.
      if (limits.isLinked(t) && !limits.isForcedDown(t)) {
        rampRows[t] = program.row(-limits.downMw, limits.upMw);
        program.coefficient(rampRows[t], power[t], 1);
        program.coefficient(rampRows[t], power[t - 1], -1);
      }
    }
    program.add(this);
    rippleTerm = ripple.exists() ? new RippleTerm(program, ripple, fuel, limits, power) : null;
    if (rippleTerm != null) {
      program.add(rippleTerm);
    }
  }

  /**
   * The search and the bound sample a unit's range, and would see nothing of one that is 1e9 wide.
   */
  private double usefulMw(Extent extent) {
    List<Range> allowed = AllowedOutputs.of(problem, unit);
    double forcedMw =
        Math.max(
            allowed.get(allowed.size() - 1).min(),
            Objects.requireNonNullElse(unit.ramp().initialMw(), 0.0));
    double usefulMw = extent.usefulMw(unit.maxMw(), forcedMw);
    boolean surplusPays =
        Math.min(fuel.slope(usefulMw), fuel.slope(unit.maxMw())) < -problem.system().unservedCost();
    return surplusPays || unit instanceof Chp ? unit.maxMw() : usefulMw;
  }

  @Override
  public void addTo(Derivatives out, double[] x, double[] y) {
    for (int variable : power) {
      // Beyond the limits an exponential would overflow, so the curve goes on as a parabola.
      double inside = x[variable] > limits.maxMw() ? limits.maxMw() : x[variable];
      double curvature = fuel.curvature(inside);
      out.slope(variable, fuel.slope(inside) + curvature * (x[variable] - inside));
      out.hessian(variable, variable, curvature);
    }
  }

  /** Opens the power variables' bounds or, once pieces are chosen, keeps them between two zones. */
  public void prepare(Stage stage, double[] x) {
    if (stage.hasPiecesChosen()) {
      limits.follow(power, x);
    }
    for (int t = 0; t < power.length; t++) {
      if (stage.hasPiecesChosen() && limits.hasZones()) {
        Range stretch = limits.stretch(t, x[power[t]]);
        program.setBounds(power[t], stretch.min(), stretch.max());
      } else {
        program.setBounds(power[t], limits.low(t), limits.high(t));
      }
    }
    centreRipple(stage, x);
  }

  public void centreRipple(Stage stage, double[] x) {
    if (rippleTerm != null) {
      rippleTerm.prepare(stage, x);
    }
  }

  /** The cost per hour of running at an output. */
  public double costAt(double mw) {
    return fuel.at(mw) + (rippleTerm == null ? 0 : ripple.at(mw));
  }

  /** What an interval counts for beside a whole one. */
  public double share(int t) {
    return problem.share(t);
  }

  public double cost(double[] x) {
    double sum = 0;
    for (int t = 0; t < power.length; t++) {
      sum += limits.isRunning(t) ? share(t) * costAt(x[power[t]]) : 0;
    }
    return sum;
  }

  /** What the two ramp limits around an interval add to the price of its output. */
  public double rampPrice(double[] y, int t) {
    double into = rampRows[t] < 0 ? 0 : y[rampRows[t]];
    double outOf = rampRows[t + 1] < 0 ? 0 : y[rampRows[t + 1]];
    return (into - outOf) / share(t);
  }

  /** The constant that pricing the ramp limits adds to the Lagrangian. */
  public double rampConstant(double[] y) {
    double sum = 0;
    for (int row : rampRows) {
      sum += row < 0 ? 0 : Math.min(y[row] * limits.upMw, -y[row] * limits.downMw);
    }
    return sum;
  }

  public Range outputRange() {
    return new Range(Math.min(0, limits.minMw()), limits.maxMw());
  }

  /** Writes the outputs, and returns them. */
  public double[] write(double[] x, Rounding rounding, List<IntervalDraft> drafts) {
    double[] mw = new double[power.length];
    Arrays.setAll(mw, t -> rounding.tidy(x[power[t]]));
    limits.follow(IntStream.range(0, mw.length).toArray(), mw);
    for (int t = 0; t < mw.length; t++) {
      drafts.get(t).put(Attribute.POWER_MW, unit.id(), mw[t]);
    }
    return mw;
  }
}
