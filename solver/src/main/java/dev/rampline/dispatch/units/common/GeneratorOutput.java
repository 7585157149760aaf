package dev.rampline.dispatch.units.common;

import dev.rampline.dispatch.context.Commitments;
import dev.rampline.dispatch.context.Extent;
import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.evaluation.AllowedOutputs;
import dev.rampline.evaluation.CommitmentLimits;
import dev.rampline.model.Chp;
import dev.rampline.model.Emission;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What thermal and CHP units share: power that burns fuel, ramps and has valve points. */
public final class GeneratorOutput implements Term {
  public final RunningCosts costs;
  public final OutputLimits limits;
  public final int[] power;
  public final @Nullable Headroom headroom;
  private final Program program;
  private final Problem problem;
  private final Generator unit;
  private final double startCosts;

  /** P[t] − P[t − 1], or −1 where no ramp limit applies. */
  private final int[] rampRows;

  private final @Nullable RippleTerm rippleTerm;
  private final @Nullable CurveTerm curveTerm;

  public GeneratorOutput(ProgramContext context, Generator unit) {
    program = context.program();
    problem = context.problem();
    this.unit = unit;
    costs = new RunningCosts(unit, context.charges());
    limits = limitsOf(problem, unit, context.commitments(), context.extent(), costs);
    startCosts = startCosts(context.commitments().of(unit));
    power = new int[limits.length()];
    rampRows = new int[power.length + 1];
    Arrays.fill(power, context.zero());
    Arrays.fill(rampRows, -1);
    headroom = addOutputs(context);
    if (costs.anyMatch(cost -> !cost.fuel().isConstant())) {
      program.add(this);
    }
    rippleTerm =
        costs.shape.ripple().exists() ? new RippleTerm(program, costs, limits, power) : null;
    curveTerm = costs.shape.hasCurve() ? new CurveTerm(program, costs, limits, power) : null;
    Stream.of(rippleTerm, curveTerm).filter(Objects::nonNull).forEach(program::add);
  }

  /**
   * The search and the bound sample a unit's range, and would see nothing of one that is 1e9 wide.
   */
  public static OutputLimits limitsOf(
      Problem problem, Generator unit, Commitments commitments, Extent extent, RunningCosts costs) {
    List<Range> allowed = AllowedOutputs.of(problem, unit);
    double forcedMw =
        Math.max(
            allowed.get(allowed.size() - 1).min(),
            Objects.requireNonNullElse(unit.ramp().initialMw(), 0.0));
    double usefulMw = extent.usefulMw(unit.maxMw(), forcedMw);
    boolean surplusPays =
        costs.anyMatch(
            cost -> cost.leastSlope(usefulMw, unit.maxMw()) < -problem.system().unservedCost());
    return new OutputLimits(
        problem,
        unit,
        commitments,
        extent,
        surplusPays || unit instanceof Chp ? unit.maxMw() : usefulMw);
  }

  /** In the program's cost. */
  private double startCosts(@Nullable Runs runs) {
    if (runs == null) {
      return 0;
    }
    CommitmentLimits switching = CommitmentLimits.of(problem, unit);
    double sum = 0;
    int stop = switching.initiallyOn() ? 0 : -1;
    for (int run = 0; run < runs.count(); stop = runs.stop(run++)) {
      sum += runs.start(run) == stop ? 0 : switching.startCost(stop, runs.start(run));
    }
    return problem.system().objective().cost() * sum / problem.system().hours();
  }

  private @Nullable Headroom addOutputs(ProgramContext context) {
    double scale = context.extent().scaleOf(limits.maxMw() - limits.minMw());
    for (int t = 0; t < power.length; t++) {
      if (limits.isRunning(t)) {
        power[t] = program.variable(limits.low(t), limits.high(t), scale);
        program.weigh(share(t), power[t]);
      }
      // A row between two fixed outputs, at its limit, would leave the program no interior.
      if (limits.rampCanBind(t)) {
        rampRows[t] = program.row(-limits.downMw, limits.upMw);
        program.coefficient(rampRows[t], power[t], 1);
        program.coefficient(rampRows[t], power[t - 1], -1);
      }
    }
    return addHeadroom(context);
  }

  /** Power plus reserve is within one ramp of the last interval's power. */
  private @Nullable Headroom addHeadroom(ProgramContext context) {
    Headroom room = Headroom.of(context, unit, power);
    double riseMw = problem.system().hours() * unit.ramp().upMwPerHour();
    for (int t = 0; room != null && t < power.length; t++) {
      if (limits.top(t) > limits.low(t)) {
        boolean tied =
            t > 0
                && limits.isRunning(t - 1)
                && limits.low(t - 1) + riseMw < limits.top(t) - limits.sameMw;
        room.allow(
            t,
            limits.low(t),
            limits.top(t),
            tied ? new Headroom.Tie(0, riseMw, 1, power[t - 1]) : null);
      }
    }
    return room;
  }

  @Override
  public void addTo(Derivatives out, double[] x, double[] y) {
    for (int t = 0; t < power.length; t++) {
      if (limits.isRunning(t)) {
        FuelCurve fuel = costs.in(t).fuel();
        double mw = x[power[t]];
        // Beyond the limits an exponential would overflow, so the curve goes on as a parabola.
        double inside = mw > limits.maxMw() ? limits.maxMw() : mw;
        double curvature = fuel.curvature(inside);
        out.slope(power[t], fuel.slope(inside) + curvature * (mw - inside));
        out.hessian(power[t], power[t], curvature);
      }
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
    if (curveTerm != null) {
      curveTerm.prepare(stage, x);
    }
  }

  public void centreRipple(Stage stage, double[] x) {
    if (rippleTerm != null) {
      rippleTerm.prepare(stage, x);
    }
  }

  /** The convex cost per hour that stands for the true one until pieces are chosen. */
  public double relaxedCostAt(int t, double mw) {
    RunningCost cost = costs.in(t);
    return cost.fuel().at(mw)
        + cost.ripple().envelopeAt(mw, limits.high(t))
        + (curveTerm == null ? 0 : curveTerm.envelopeAt(t, mw));
  }

  /** Whether an interval has the costs and the limits of the one before. */
  public boolean isAsBefore(int t) {
    return costs.isAsBefore(t) && limits.hasSameReach(t, t - 1);
  }

  /** What an interval counts for beside a whole one. */
  public double share(int t) {
    return problem.share(t);
  }

  public double totalCost(double[] x) {
    double sum = startCosts;
    for (int t = 0; t < power.length; t++) {
      sum += limits.isRunning(t) ? share(t) * costs.in(t).at(x[power[t]]) : 0;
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

  /** As {@link BudgetSpender#spend}. */
  public double spend(int row, int t, Emission curve, double factor) {
    if (!limits.isRunning(t)) {
      return 0;
    }
    UseTerm.add(program, row, power[t], curve, factor, limits.maxMw());
    return factor * curve.constant();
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
      if (unit.commitment() != null) {
        drafts.get(t).put(Attribute.ON, unit.id(), limits.isRunning(t));
      }
    }
    return mw;
  }
}
