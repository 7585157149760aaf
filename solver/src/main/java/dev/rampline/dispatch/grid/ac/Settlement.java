package dev.rampline.dispatch.grid.ac;

import dev.rampline.evaluation.ac.IdleVoltages;
import dev.rampline.evaluation.ac.PowerFlow;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Ends a solve on an exact power flow. The units' outputs are already decided, so whatever the
 * slack bus lacks or has over goes to the load served. At an optimum that is nothing; at a point
 * where the solver was cut short, it makes a true schedule with a shortfall. Not API.
 */
public final class Settlement {
  /** Half of what the evaluator allows. */
  private static final double TOLERANCE_MW = 5e-5;

  private static final int MAX_ROUNDS = 40;

  /** At the very nose of a network's curve, rounding leaves no solution without a little lift. */
  private static final double[] LIFTS = {1, 1 + 1e-7, 1 + 1e-5, 1 + 1e-3};

  /** High voltages carry any flow, and at low ones even no generation covers the losses. */
  private static final double[] LAST_RESORTS = {1, 2, 4, 1e-1, 1e-2, 1e-4};

  private Settlement() {}

  /**
   * Solves a power flow for the given outputs, and returns the load that it serves. Where nothing
   * gives a solution, the evaluator will say so.
   *
   * @param plan sets the power flow's voltages and controls as the solver left them
   */
  public static double servedMw(
      PowerFlow flow, Consumer<PowerFlow> plan, double[] outputsMw, double plannedMw) {
    flow.setOutputsMw(outputsMw);
    OptionalDouble servedMw = firstSolution(flow, plan, LIFTS, plannedMw);
    if (servedMw.isEmpty()) {
      servedMw =
          firstSolution(flow, IdleVoltages::apply, LAST_RESORTS, Arrays.stream(outputsMw).sum());
    }
    return servedMw.orElse(plannedMw);
  }

  private static OptionalDouble firstSolution(
      PowerFlow flow, Consumer<PowerFlow> guess, double[] voltageFactors, double firstMw) {
    for (double factor : voltageFactors) {
      guess.accept(flow);
      for (int bus = 0; bus < flow.grid().busCount(); bus++) {
        flow.setVoltagePu(bus, factor * flow.voltagePu(bus));
      }
      OptionalDouble servedMw = balance(flow, Math.max(0, firstMw));
      if (servedMw.isPresent()) {
        return servedMw;
      }
    }
    return OptionalDouble.empty();
  }

  /** The secant method on the slack bus's deficit. */
  private static OptionalDouble balance(PowerFlow flow, double firstMw) {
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
        return OptionalDouble.of(servedMw);
      }
      double slope = round == 0 ? 1 : (deficitMw - lastDeficitMw) / (servedMw - lastMw);
      lastMw = servedMw;
      lastDeficitMw = deficitMw;
      servedMw = Math.max(0, servedMw - deficitMw / slope);
    }
    return OptionalDouble.empty();
  }
}
