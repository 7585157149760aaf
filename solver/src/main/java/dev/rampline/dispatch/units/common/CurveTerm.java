package dev.rampline.dispatch.units.common;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.support.Polyline;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Program;
import dev.rampline.numerics.Term;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cost of straight segments in a program. Output is written as its least value plus a part of
 * each segment above that, and the cheapest parts fill first.
 *
 * <p>That needs slopes that rise. A curve that is not convex gets those of its convex envelope or,
 * once pieces are chosen, of a convex curve that touches it at the chosen output and is nowhere
 * below it, so that any step downhill is real.
 */
final class CurveTerm implements Term {
  private final Program program;
  private final OutputLimits limits;
  private final RunningCosts costs;
  private final List<Polyline> envelopes;
  private final int[] power;

  /** By interval, where its entries begin in the arrays below. */
  private final int[] firstEntry;

  private final int[] variables;
  private final int[] segments;
  private final double[] slopes;
  private int count;

  CurveTerm(Program program, RunningCosts costs, OutputLimits limits, int[] power) {
    this.program = program;
    this.limits = limits;
    this.costs = costs;
    this.power = power;
    envelopes = costs.map(cost -> cost.curve().convexEnvelope());
    firstEntry = new int[power.length + 1];
    int running = (int) IntStream.range(0, power.length).filter(limits::isRunning).count();
    variables = new int[running * Math.max(1, costs.shape.curve().segments())];
    segments = new int[variables.length];
    slopes = new double[variables.length];
    for (int t = 0; t < power.length; t++) {
      if (!limits.isFixed(t)) {
        addInterval(power[t]);
      }
      firstEntry[t + 1] = count;
    }
    relax();
  }

  private void addInterval(int output) {
    Polyline curve = costs.shape.curve();
    double low = program.min(output);
    double high = program.max(output);
    int first = curve.segmentAt(low + limits.sameMw);
    int last = curve.segmentAt(high - limits.sameMw);
    if (first >= last) {
      addEntry(output, first);
      return;
    }
    int row = program.row(low, low);
    program.coefficient(row, output, 1);
    for (int k = first; k <= last; k++) {
      double widthMw = (k == last ? high : curve.x(k + 1)) - (k == first ? low : curve.x(k));
      int part = program.variable(0, widthMw, Math.min(widthMw, program.scale(output)));
      program.weigh(program.weight(output), row, part);
      program.coefficient(row, part, -1);
      addEntry(part, k);
    }
  }

  private void addEntry(int variable, int segment) {
    variables[count] = variable;
    segments[count++] = segment;
  }

  double envelopeAt(int t, double mw) {
    return envelopes.get(t).at(mw);
  }

  /** Sets the slopes for a stage, and fills each interval's segments up to its output in x. */
  void prepare(Stage stage, double[] x) {
    if (stage.hasPiecesChosen()) {
      centreOn(x);
    } else {
      relax();
    }
    for (int t = 0; t < power.length; t++) {
      double leftMw = x[power[t]] - limits.low(t);
      for (int k = firstEntry[t]; k < firstEntry[t + 1] && variables[k] != power[t]; k++) {
        x[variables[k]] = Math.max(0, Math.min(leftMw, program.max(variables[k])));
        leftMw -= x[variables[k]];
      }
    }
  }

  private void relax() {
    for (int t = 0; t < power.length; t++) {
      Polyline envelope = envelopes.get(t);
      for (int k = firstEntry[t]; k < firstEntry[t + 1]; k++) {
        slopes[k] = envelope.slope(envelope.segmentAt(costs.shape.curve().x(segments[k])));
      }
    }
  }

  /** Takes the slopes that are true around the outputs in {@code x}. */
  private void centreOn(double[] x) {
    for (int t = 0; t < power.length; t++) {
      Polyline curve = costs.in(t).curve();
      int chosen = curve.segmentAt(x[power[t]]);
      for (int k = firstEntry[t]; k < firstEntry[t + 1]; k++) {
        slopes[k] = curve.slope(segments[k]);
        for (int other = chosen; other != segments[k]; other += other < segments[k] ? 1 : -1) {
          slopes[k] =
              other < segments[k]
                  ? Math.max(slopes[k], curve.slope(other))
                  : Math.min(slopes[k], curve.slope(other));
        }
      }
    }
  }

  @Override
  public void addTo(Derivatives out, double[] x, double[] y) {
    for (int k = 0; k < count; k++) {
      out.slope(variables[k], slopes[k]);
    }
  }
}
