package dev.rampline.heuristics.encoding;

import dev.rampline.model.Problem;
import dev.rampline.model.Thermal;

/** A thermal unit's power, drawn to its valve points, within its ramps and out of its zones. */
final class ThermalPart implements Part {
  private final Thermal unit;
  private final Output output;
  private final RampWindow window;
  private final ValvePoints valvePoints;

  ThermalPart(Problem problem, Thermal unit, Output output) {
    this.unit = unit;
    this.output = output;
    window = new RampWindow(problem, unit, output);
    valvePoints = new ValvePoints(unit, problem.system().objective());
  }

  @Override
  public SlackRank slackRank() {
    return SlackRank.BURNS_FUEL;
  }

  @Override
  public void declare(Genes genes) {
    for (int t = 0; t < output.intervals(); t++) {
      if (window.isAvailable(t)) {
        output.declare(genes, unit, t, window.leastMw(), window.mostMw());
      }
    }
  }

  @Override
  public void repair(int t) {
    if (window.isAvailable(t)) {
      window.open(t);
      output.set(t, window.nearest(valvePoints.nearest(output.mw(t))));
    }
  }

  @Override
  public double shiftMw(int t, double mw) {
    return window.isAvailable(t) ? output.set(t, window.nearest(output.mw(t) + mw)) : 0;
  }

  @Override
  public double offerMw(int t, double mw) {
    boolean movesFreely = window.isAvailable(t) && !valvePoints.attract();
    return movesFreely ? window.nearest(output.mw(t) + mw) - output.mw(t) : 0;
  }

  @Override
  public void book(int t, Totals totals) {
    if (window.isAvailable(t)) {
      totals.costPerHour += unit.costAt(output.mw(t));
      totals.emissionPerHour += unit.emission().at(output.mw(t));
    }
  }
}
