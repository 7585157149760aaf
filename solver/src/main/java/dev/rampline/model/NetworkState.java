package dev.rampline.model;

import dev.rampline.model.internal.Frozen;
import java.util.List;
import java.util.Map;

/**
 * The controls and state of an AC network in one interval.
 *
 * @param flowMva by branch id, the greater of its two ends
 * @param nodalPrice by bus, the change of the objective per MWh of extra load there
 * @param bindingLimits the limits that hold with equality, in words
 */
public record NetworkState(
    Map<Integer, Double> voltagePu,
    Map<Integer, Double> angleDegrees,
    Map<String, Double> tapRatio,
    Map<String, Double> compensatorMvar,
    Map<String, Double> flowMva,
    Map<Integer, Double> nodalPrice,
    List<String> bindingLimits) {
  public NetworkState {
    voltagePu = Frozen.map(voltagePu);
    angleDegrees = Frozen.map(angleDegrees);
    tapRatio = Frozen.map(tapRatio);
    compensatorMvar = Frozen.map(compensatorMvar);
    flowMva = Frozen.map(flowMva);
    nodalPrice = Frozen.map(nodalPrice);
    bindingLimits = List.copyOf(bindingLimits);
  }
}
