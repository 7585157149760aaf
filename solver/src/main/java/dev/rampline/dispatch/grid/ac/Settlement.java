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
  private static final int MAX_ROUNDS = 40;

  /** At the very nose of a network's curve, rounding leaves no solution without a little lift. */
  private static final double[] LIFTS = {1, 1 + 1e-7, 1 + 1e-5, 1 + 1e-3};

  /** High voltages carry any flow, and at low ones even no generation covers the losses. */
  private static final double[] LAST_RESORTS = {1, 2, 4, 1e-1, 1e-2, 1e-4};

  private final PowerFlow flow;
  private final double toleranceMw;

  public Settlement(PowerFlow flow, double toleranceMw) {
    this.flow = flow;
    this.toleranceMw = toleranceMw;
  }

  /**
   * Solves a power flow for the given outputs, and returns the load that it serves. Where nothing
   * gives a solution, the evaluator will say so.
   *
   * @param plan sets the power flow's voltages and controls as the solver left them
   */
  public double servedMw(Consumer<PowerFlow> plan, double[] outputsMw, double plannedMw) {
    flow.setOutputsMw(outputsMw);
    OptionalDouble servedMw = firstSolution(plan, LIFTS, plannedMw);
    if (servedMw.isEmpty()) {
      servedMw = firstSolution(IdleVoltages::apply, LAST_RESORTS, Arrays.stream(outputsMw).sum());
    }
    return servedMw.orElse(plannedMw);
  }

  private OptionalDouble firstSolution(
      Consumer<PowerFlow> guess, double[] voltageFactors, double firstMw) {
    for (double factor : voltageFactors) {
      guess.accept(flow);
      for (int bus = 0; bus < flow.grid().busCount(); bus++) {
        flow.setVoltagePu(bus, factor * flow.voltagePu(bus));
      }
      OptionalDouble servedMw = balance(Math.max(0, firstMw));
      if (servedMw.isPresent()) {
        return servedMw;
      }
    }
    return OptionalDouble.empty();
  }

  /** The secant method on the slack bus's deficit. */
  private OptionalDouble balance(double firstMw) {
    double servedMw = firstMw;
    double lastMw = Double.NaN;
    double lastDeficitMw = Double.NaN;
    for (int round = 0; round < MAX_ROUNDS && servedMw != lastMw; round++) {
      flow.setLoadMw(servedMw);
      if (!flow.solve()) {
        break;
      }
      double deficitMw = flow.slackDeficitMw();
      if (Math.abs(deficitMw) < toleranceMw) {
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
