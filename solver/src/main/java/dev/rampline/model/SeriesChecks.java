package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Frozen;
import dev.rampline.model.quantities.Flag;
import dev.rampline.model.quantities.Input;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Checks the lists of a series, and makes copies of them that cannot change. */
final class SeriesChecks {
  private SeriesChecks() {}

  /** An empty list stands for an input that is not given. */
  static Map<Input, List<Double>> systemWide(Map<Input, List<Double>> inputs, int length) {
    Map<Input, List<Double>> checked = new EnumMap<>(Input.class);
    for (Input input : Input.ofSystem()) {
      List<Double> values = inputs.getOrDefault(input, List.of());
      if (!values.isEmpty()) {
        checked.put(input, Checks.atLeast(input.field(), values, input.least()));
        Checks.sameCount(input.field(), values.size(), "load", length);
      }
    }
    return Collections.unmodifiableMap(checked);
  }

  static Map<Series.Kind, Map<String, List<Double>>> perUnit(
      Map<Series.Kind, Map<String, List<Double>>> inputs, int length) {
    return Frozen.map(
        inputs,
        (kind, byUnit) ->
            Frozen.map(
                byUnit,
                (unit, values) -> {
                  String field = kind.fieldName() + ": " + unit;
                  Checks.sameCount(field, values.size(), "load", length);
                  return Checks.atLeast(field, values, Input.least(kind));
                }));
  }

  static Map<Flag, Map<String, List<Boolean>>> flags(
      Map<Flag, Map<String, List<Boolean>>> flags, int length) {
    Map<Flag, Map<String, List<Boolean>>> checked = new EnumMap<>(Flag.class);
    for (Flag flag : Flag.values()) {
      checked.put(
          flag,
          Frozen.map(
              flags.getOrDefault(flag, Map.of()),
              (unit, values) -> {
                Checks.sameCount(flag.field() + ": " + unit, values.size(), "load", length);
                return List.copyOf(values);
              }));
    }
    return Collections.unmodifiableMap(checked);
  }

  static void deviationsHaveMeans(Map<Series.Kind, Map<String, List<Double>>> inputs) {
    for (Input input : Input.values()) {
      Series.Kind deviation = input.sdKind();
      if (deviation == null) {
        continue;
      }
      for (String unit : inputs.getOrDefault(deviation, Map.of()).keySet()) {
        if (!inputs.getOrDefault(input.valueKind(), Map.of()).containsKey(unit)) {
          throw new BadInputException(
              deviation.fieldName() + ": " + unit + " has a deviation but no " + input.field());
        }
      }
    }
  }
}
