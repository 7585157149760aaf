package dev.rampline.heuristics.encoding;

import dev.rampline.model.Case;
import dev.rampline.model.Losses;
import dev.rampline.model.Unit;
import java.util.List;
import java.util.Objects;

/** One bus, with Kron's loss formula on flat arrays. */
final class KronLosses implements Transmission {
  private final int[] columns;
  private final double[][] b;
  private final double[] b0;
  private final double b00;
  private double lossMw;

  KronLosses(Case system) {
    Losses losses =
        Objects.requireNonNullElse(system.losses(), new Losses(List.of(), List.of(), List.of(), 0));
    List<String> ids = system.powerUnits().stream().map(Unit::id).toList();
    columns = losses.units().stream().mapToInt(ids::indexOf).toArray();
    b = losses.b().stream().map(KronLosses::flat).toArray(double[][]::new);
    b0 = flat(losses.b0());
    b00 = losses.b00();
  }

  @Override
  public double deficitMw(double[] outputsMw, double loadMw) {
    double loss = b00;
    for (int i = 0; i < columns.length; i++) {
      double perMw = b0[i];
      for (int j = 0; j < columns.length; j++) {
        perMw += b[i][j] * outputsMw[columns[j]];
      }
      loss += perMw * outputsMw[columns[i]];
    }
    lossMw = loss;
    return loadMw + loss - PowerBalance.sum(outputsMw);
  }

  @Override
  public void book(int t, Totals totals) {
    totals.lossMw += lossMw;
  }

  private static double[] flat(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
