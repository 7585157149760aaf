package dev.rampline.evaluation.ac;

import dev.rampline.model.Network;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A reusable AC power flow: set the controls, solve, read the results. Each solve starts from the
 * voltages that the last one left, and allocates nothing. Indices are those of {@link AcGrid}. Use
 * one instance for each thread. Not API.
 */
public final class PowerFlow {
  private final AcGrid grid;
  private final Admittance admittance;
  private final NewtonRaphson newton;
  private final LIndex lIndex;
  private final double[] generationMw;
  private final double[] taps;
  private final double[] compensatorMvar;
  private @Nullable IntPredicate unitIsOn;
  private double loadMw;
  private boolean admittanceIsStale = true;

  /** Starts with every voltage at 1 p.u., the case's taps and no compensation. */
  public PowerFlow(AcGrid grid) {
    this.grid = grid;
    admittance = new Admittance(grid);
    newton = new NewtonRaphson(grid, admittance);
    lIndex = new LIndex(grid);
    generationMw = new double[grid.busCount()];
    taps = grid.network().branches().stream().mapToDouble(Network.Branch::tap).toArray();
    compensatorMvar = new double[grid.compensatorCount()];
    Arrays.fill(newton.magnitude, 1);
  }

  public AcGrid grid() {
    return grid;
  }

  /** Sets the load that is served, which all buses share in their fixed proportions. */
  public void setLoadMw(double mw) {
    loadMw = mw;
  }

  /** Sets the output of every unit, those at the slack bus too. */
  public void setOutputsMw(double[] unitMw) {
    Arrays.fill(generationMw, 0);
    for (int unit = 0; unit < grid.unitCount(); unit++) {
      generationMw[grid.busOfUnit(unit)] += unitMw[unit];
    }
  }

  /** Sets which units give reactive power; null, as at first, for all of them. */
  public void setUnitsOn(@Nullable IntPredicate value) {
    unitIsOn = value;
  }

  /** The least reactive power of the bus's units that are on. */
  public double minMvar(int bus) {
    return unitIsOn == null ? grid.minMvar(bus) : grid.minMvar(bus, unitIsOn);
  }

  /** The most reactive power of the bus's units that are on. */
  public double maxMvar(int bus) {
    return unitIsOn == null ? grid.maxMvar(bus) : grid.maxMvar(bus, unitIsOn);
  }

  /** Sets the voltage to hold at a bus with a unit, or the first guess at any other. */
  public void setVoltagePu(int bus, double pu) {
    newton.magnitude[bus] = pu;
  }

  /** Sets the angle of the slack bus, or the first guess at any other. */
  public void setAngleRadians(int bus, double radians) {
    newton.angle[bus] = radians;
  }

  public void setTap(int branch, double ratio) {
    admittanceIsStale |= taps[branch] != ratio;
    taps[branch] = ratio;
  }

  public void setCompensatorMvar(int compensator, double mvar) {
    admittanceIsStale |= compensatorMvar[compensator] != mvar;
    compensatorMvar[compensator] = mvar;
  }

  /**
   * Solves with every bus that has a unit holding its voltage. Where there is no solution this
   * returns false, the results mean nothing and the next solve starts flat.
   */
  public boolean solve() {
    if (admittanceIsStale) {
      admittance.assemble(taps, compensatorMvar);
      admittanceIsStale = false;
    }
    for (int bus = 0; bus < generationMw.length; bus++) {
      newton.holdsVoltage[bus] = grid.hasUnit(bus);
      newton.wantedP[bus] = (generationMw[bus] - loadMw * grid.mwShare(bus)) / grid.baseMva();
      newton.wantedQ[bus] = -loadMw * grid.mvarShare(bus) / grid.baseMva();
    }
    return iterate();
  }

  /**
   * As {@link #solve}, but a bus whose units pass a reactive limit gives that limit and lets its
   * voltage go; {@link #voltagePu} then has the set point that keeps it. The slack bus always
   * holds.
   */
  public boolean solveWithinReactiveLimits() {
    boolean solved = solve();
    while (solved && releaseBusesPastReactiveLimits()) {
      solved = iterate();
    }
    return solved;
  }

  public double voltagePu(int bus) {
    return newton.magnitude[bus];
  }

  public double angleRadians(int bus) {
    return newton.angle[bus];
  }

  public double tap(int branch) {
    return taps[branch];
  }

  public double compensatorMvar(int compensator) {
    return compensatorMvar[compensator];
  }

  /** How much more the units at the slack bus must give than they were set to. */
  public double slackDeficitMw() {
    return (newton.p[grid.slack()] - newton.wantedP[grid.slack()]) * grid.baseMva();
  }

  /** The reactive power that the units at a bus give together. */
  public double reactiveMvar(int bus) {
    return newton.q[bus] * grid.baseMva() + loadMw * grid.mvarShare(bus);
  }

  /** The apparent power at the more heavily loaded end of a branch. */
  public double flowMva(int branch) {
    double fromRe = newton.re[grid.from(branch)] / taps[branch];
    double fromIm = newton.im[grid.from(branch)] / taps[branch];
    double toRe = newton.re[grid.to(branch)];
    double toIm = newton.im[grid.to(branch)];
    double atFrom = grid.fromEnd(branch).squaredFlow(fromRe, fromIm, toRe, toIm);
    double atTo = grid.toEnd(branch).squaredFlow(toRe, toIm, fromRe, fromIm);
    return Math.sqrt(Math.max(atFrom, atTo)) * grid.baseMva();
  }

  /** Generation, with the slack bus's deficit made up, less load. */
  public double lossMw() {
    double sum = 0;
    for (double injected : newton.p) {
      sum += injected;
    }
    return sum * grid.baseMva();
  }

  /** Σ|V − 1| over the buses with no unit. */
  public double voltageDeviation() {
    double sum = 0;
    for (int bus = 0; bus < generationMw.length; bus++) {
      sum += grid.hasUnit(bus) ? 0 : Math.abs(newton.magnitude[bus] - 1);
    }
    return sum;
  }

  /** The greatest L-index of a bus with no unit. It costs about one Newton iteration. */
  public double lIndex() {
    return lIndex.at(admittance, newton.re, newton.im);
  }

  private boolean iterate() {
    if (newton.solve()) {
      return true;
    }
    for (int bus = 0; bus < generationMw.length; bus++) {
      newton.angle[bus] = 0;
      if (!newton.holdsVoltage[bus]) {
        newton.magnitude[bus] = 1;
      }
    }
    return false;
  }

  private boolean releaseBusesPastReactiveLimits() {
    boolean released = false;
    for (int bus = 0; bus < generationMw.length; bus++) {
      if (newton.holdsVoltage[bus] && bus != grid.slack()) {
        double mvar = reactiveMvar(bus);
        double allowed = Math.max(minMvar(bus), Math.min(maxMvar(bus), mvar));
        if (allowed != mvar) {
          newton.holdsVoltage[bus] = false;
          newton.wantedQ[bus] += allowed / grid.baseMva();
          released = true;
        }
      }
    }
    return released;
  }
}
