package dev.rampline.model;

import java.util.List;
import java.util.Map;

/** Kron's loss formula, PᵀBP + b0·P + b00 in MW, over the listed units in that order. */
public record Losses(List<String> units, List<List<Double>> b, List<Double> b0, double b00) {
  /** The loss in MW at these outputs, by unit id. */
  public double at(Map<String, Double> powerMw) {
    double[] mw = new double[units.size()];
    for (int i = 0; i < mw.length; i++) {
      mw[i] = powerMw.getOrDefault(units.get(i), 0.0);
    }
    double loss = b00;
    for (int i = 0; i < mw.length; i++) {
      List<Double> row = b.get(i);
      double factor = b0.isEmpty() ? 0 : b0.get(i);
      for (int j = 0; j < mw.length; j++) {
        factor += row.get(j) * mw[j];
      }
      loss += factor * mw[i];
    }
    return loss;
  }
}
