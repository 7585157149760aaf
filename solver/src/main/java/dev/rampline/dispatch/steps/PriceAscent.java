package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Work;
import java.util.stream.IntStream;

/**
 * Finds the prices at which the stepped units, each acting alone, come nearest to meeting the need.
 */
public final class PriceAscent {
  private final ResidualDemand residual;
  private final Scales scales;
  private final Effort effort;

  public PriceAscent(ResidualDemand residual, Scales scales, Effort effort) {
    this.residual = residual;
    this.scales = scales;
    this.effort = effort;
  }

  /** Climbs the Lagrangian dual from the given prices. */
  public double[] from(double[] start, int steps) {
    if (residual.hasLinks()) {
      return climb(start, steps);
    }
    return IntStream.range(0, start.length).mapToDouble(t -> bisect(t, start[t])).toArray();
  }

  /** Without ramp limits each interval has its own price, and supply rises with it. */
  private double bisect(int t, double start) {
    double direction = shortageMw(t, start) > 0 ? 1 : -1;
    double near = start;
    double far = start;
    for (double step = StepTuning.BRACKET_FIRST_STEP * scales.price();
        direction * far < residual.unservedCost && direction * shortageMw(t, far) > 0;
        step *= StepTuning.BRACKET_GROWTH) {
      near = far;
      far = withinLimits(far + direction * step);
    }
    for (int i = 0; i < StepTuning.BISECTIONS; i++) {
      double middle = (near + far) / 2;
      if (direction * shortageMw(t, middle) > 0) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return far;
  }

  private double shortageMw(int t, double price) {
    double shortage = residual.needMw[t] - residual.curves[t].at(price).mw();
    for (int i = 0; i < residual.players.size(); i++) {
      double[] outputs = residual.players.get(i).unit().outputs(t);
      double[] costs = residual.players.get(i).unit().costs(t);
      double paid = residual.unitPrice(i, t, price);
      int best = 0;
      for (int k = 1; k < outputs.length; k++) {
        best = costs[k] - paid * outputs[k] < costs[best] - paid * outputs[best] ? k : best;
      }
      shortage -= residual.delivery[i][t] * outputs[best];
      effort.spend(Work.PRICED_OUTPUT * outputs.length);
    }
    return shortage;
  }

  /** Subgradient steps with momentum, each price scaled by its own recent shortages. */
  private double[] climb(double[] start, int steps) {
    double[] prices = start.clone();
    double[] best = start;
    double bestValue = Double.NEGATIVE_INFINITY;
    double[] shortage = new double[prices.length];
    double[] momentum = new double[prices.length];
    double[] meanSquare = new double[prices.length];
    for (int step = 0; step < steps && !effort.isPastDeadline(); step++) {
      double value = dual(prices, shortage);
      if (value > bestValue) {
        bestValue = value;
        best = prices.clone();
      }
      double length =
          StepTuning.ASCENT_FIRST_STEP
              * Math.pow(
                  StepTuning.ASCENT_LAST_STEP / StepTuning.ASCENT_FIRST_STEP,
                  step / (double) steps);
      for (int t = 0; t < prices.length; t++) {
        momentum[t] = (momentum[t] + shortage[t]) / 2;
        meanSquare[t] +=
            (shortage[t] * shortage[t] - meanSquare[t])
                * (step == 0 ? 1 : StepTuning.ASCENT_FORGETTING);
        double size = Math.max(StepTuning.ASCENT_LEAST_PRICE * scales.price(), Math.abs(start[t]));
        prices[t] =
            withinLimits(
                prices[t]
                    + length
                        * size
                        * momentum[t]
                        / (Math.sqrt(meanSquare[t])
                            + StepTuning.ASCENT_DAMPING * scales.rangeMw()));
      }
    }
    return best;
  }

  private double dual(double[] prices, double[] shortage) {
    double value = 0;
    for (int t = 0; t < prices.length; t++) {
      double mw = residual.curves[t].at(prices[t]).mw();
      shortage[t] = residual.needMw[t] - mw;
      value += residual.share(t) * (residual.curves[t].cost(mw) + prices[t] * shortage[t]);
    }
    double[] mw = new double[prices.length];
    for (int i = 0; i < residual.players.size(); i++) {
      CostToGo costToGo = residual.players.get(i).costToGo();
      double[] paid = residual.unitPrices(i, prices);
      costToGo.compute(paid, 1);
      value += costToGo.follow(paid, mw);
      for (int t = 0; t < prices.length; t++) {
        shortage[t] -= residual.delivery[i][t] * mw[t];
      }
      effort.spend(Work.FOLLOWED_COST_TO_GO_CELL * costToGo.work());
    }
    return value;
  }

  private double withinLimits(double price) {
    return Math.max(-residual.unservedCost, Math.min(residual.unservedCost, price));
  }
}
