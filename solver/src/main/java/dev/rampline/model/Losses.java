package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Kron's loss formula, PᵀBP + b0·P + b00 in MW, over the listed units in that order. */
public record Losses(List<String> units, List<List<Double>> b, List<Double> b0, double b00) {
  /** An empty {@code b0} stands for zeros. */
  public Losses {
    units = List.copyOf(units);
    Set<String> seen = new HashSet<>();
    for (String unit : units) {
      if (!seen.add(unit)) {
        throw new BadInputException("units lists " + Words.quoted(unit) + " twice");
      }
    }
    Checks.sameCount("b", b.size(), "units", units.size());
    List<List<Double>> rows = new ArrayList<>();
    for (List<Double> row : b) {
      String field = "b[" + rows.size() + "]";
      Checks.sameCount(field, row.size(), "units", units.size());
      rows.add(Checks.allFinite(field, row));
    }
    b = List.copyOf(rows);
    b0 = Checks.allFinite("b0", b0.isEmpty() ? Collections.nCopies(units.size(), 0.0) : b0);
    Checks.sameCount("b0", b0.size(), "units", units.size());
    Checks.finite("b00", b00);
  }

  /** The loss in MW at these outputs, by unit id. */
  public double at(Map<String, Double> powerMw) {
    double[] mw = new double[units.size()];
    for (int i = 0; i < mw.length; i++) {
      mw[i] = powerMw.getOrDefault(units.get(i), 0.0);
    }
    double loss = b00;
    for (int i = 0; i < mw.length; i++) {
      List<Double> row = b.get(i);
      double factor = b0.get(i);
      for (int j = 0; j < mw.length; j++) {
        factor += row.get(j) * mw[j];
      }
      loss += factor * mw[i];
    }
    return loss;
  }
}
