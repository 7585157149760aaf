package dev.rampline.dispatch.ac;

import dev.rampline.evaluation.ac.IdleVoltages;
import dev.rampline.evaluation.ac.PowerFlow;
import java.util.Arrays;

/**
 * Ends a solve on an exact power flow. The units' outputs are already decided, so whatever the
 * slack bus lacks or has over goes to the load served. At an optimum that is nothing; at a point
 * where the solver was cut short, it makes a true schedule with a shortfall. Not API.
 */
public final class Settlement {
  /** Half of what the evaluator allows. */
  private static final double TOLERANCE_MW = 5e-5;

  private static final int MAX_ROUNDS = 40;

  /** At this share of its voltages a network's losses are too small to count: it is dark. */
  private static final double DARK = 1e-4;

  private Settlement() {}

  /**
   * Solves a power flow whose voltages and controls are set, and returns the load that it serves.
   * Where no load at all gives a solution, the evaluator will say so.
   */
  public static double servedMw(
      PowerFlow flow, double[] outputsMw, double plannedMw, double loadMw) {
    flow.setOutputsMw(outputsMw);
    double servedMw =
        balance(
            flow, Math.abs(plannedMw - loadMw) < TOLERANCE_MW ? loadMw : Math.max(0, plannedMw));
    if (!Double.isNaN(servedMw)) {
      return servedMw;
    }
    double generationMw = Arrays.stream(outputsMw).sum();
    IdleVoltages.apply(flow);
    if (Math.abs(generationMw) < TOLERANCE_MW) {
      for (int bus = 0; bus < flow.grid().busCount(); bus++) {
        flow.setVoltagePu(bus, DARK * flow.voltagePu(bus));
      }
    }
    servedMw = balance(flow, Math.max(0, generationMw));
    return Double.isNaN(servedMw) ? plannedMw : servedMw;
  }

  /** The secant method on the slack bus's deficit; NaN if it fails. */
  private static double balance(PowerFlow flow, double firstMw) {
    double servedMw = firstMw;
    double lastMw = Double.NaN;
    double lastDeficitMw = Double.NaN;
    for (int round = 0; round < MAX_ROUNDS && servedMw != lastMw; round++) {
      flow.setLoadMw(servedMw);
      if (!flow.solve()) {
        break;
      }
      double deficitMw = flow.slackDeficitMw();
      if (Math.abs(deficitMw) < TOLERANCE_MW) {
        return servedMw;
      }
      double slope = round == 0 ? 1 : (deficitMw - lastDeficitMw) / (servedMw - lastMw);
      lastMw = servedMw;
      lastDeficitMw = deficitMw;
      servedMw = Math.max(0, servedMw - deficitMw / slope);
    }
    return Double.NaN;
  }
}
