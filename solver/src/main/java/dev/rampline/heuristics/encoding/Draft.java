package dev.rampline.heuristics.encoding;

import dev.rampline.model.Interval;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An interval of a schedule, while the parts are writing it. */
final class Draft {
  final Interval.Builder interval = Interval.builder();
  final Map<String, Double> powerMw = new LinkedHashMap<>();
  final Map<String, Double> heatMwth = new LinkedHashMap<>();
  final Map<String, Double> discharge = new LinkedHashMap<>();
  final Map<String, Double> spill = new LinkedHashMap<>();
  final Map<String, List<Boolean>> blocksOn = new LinkedHashMap<>();

  Interval build() {
    return interval
        .powerMw(powerMw)
        .heatMwth(heatMwth)
        .discharge(discharge)
        .spill(spill)
        .blocksOn(blocksOn)
        .build();
  }
}
