package dev.rampline.evaluation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a run of decisions really costs, and the limits it breaks.
 *
 * @param lossMwh energy lost in transmission
 * @param imbalanceMwh unserved and surplus energy and heat
 * @param costByKind by the name of each kind's list in a case file, for those present that have a
 *     cost
 * @param violations by interval; unserved and surplus energy and missing reserve are among the soft
 *     ones
 * @param warnings where a first interval's ramp limit, a later one's cap or an order to run had to
 *     yield
 */
public record Evaluation(
    double objective,
    double cost,
    double emission,
    double lossMwh,
    double voltageDeviation,
    double lIndex,
    double imbalanceMwh,
    Map<String, Double> costByKind,
    List<Double> costByInterval,
    List<Double> emissionByInterval,
    List<Violation> violations,
    List<String> warnings) {
  public Evaluation {
    costByKind = Collections.unmodifiableMap(new LinkedHashMap<>(costByKind));
    costByInterval = List.copyOf(costByInterval);
    emissionByInterval = List.copyOf(emissionByInterval);
    violations = List.copyOf(violations);
    warnings = List.copyOf(warnings);
  }

  /** Whether every limit holds and all demand is met. */
  public boolean isFeasible() {
    return violations.isEmpty();
  }
}
