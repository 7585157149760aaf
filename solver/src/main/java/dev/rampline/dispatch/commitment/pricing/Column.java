package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.support.Runs;

/** One whole schedule of a machine: its runs, its power and reserve by interval, and its cost. */
final class Column {
  final Runs runs;
  final double[] mw;
  final double[] reserveMw;
  double cost;

  Column(Runs runs, int length) {
    this.runs = runs;
    mw = new double[length];
    reserveMw = new double[length];
  }

  double netCost(Earnings paid, double[] share) {
    double net = cost;
    for (int run = 0; run < runs.count(); run++) {
      for (int t = runs.start(run), stop = runs.stop(run); t < stop; t++) {
        net -= share[t] * (paid.power[t] * mw[t] + paid.reserve[t] * reserveMw[t]);
      }
    }
    return net;
  }
}
