package dev.rampline.dispatch.formulation;

import dev.rampline.model.Interval;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One interval of a schedule, while the formulations fill it in. */
public final class Draft {
  public final Interval.Builder interval = Interval.builder();
  public final Map<String, Double> powerMw = new LinkedHashMap<>();
  public final Map<String, Double> heatMwth = new LinkedHashMap<>();
  public final Map<String, Double> discharge = new LinkedHashMap<>();
  public final Map<String, Double> spill = new LinkedHashMap<>();
  public final Map<String, Double> waterValue = new LinkedHashMap<>();
  public final Map<String, List<Boolean>> blocksOn = new LinkedHashMap<>();

  /** Drops the digits that only say how near the solver came, so that 150 reads as 150. */
  public static double tidy(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }

  /** A mismatch worth reporting, or 0 if it is within the evaluator's tolerance or negative. */
  public static double beyondTolerance(double mismatch) {
    return mismatch > 5e-5 ? tidy(mismatch) : 0;
  }

  public Interval build() {
    return interval
        .powerMw(powerMw)
        .heatMwth(heatMwth)
        .discharge(discharge)
        .spill(spill)
        .waterValue(waterValue)
        .blocksOn(blocksOn)
        .build();
  }
}
