package dev.rampline.app.web;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** A value for each of some units, in four bytes apiece: successive readings share their ids. */
final class ValuesByUnit {
  static final ValuesByUnit NONE = new ValuesByUnit(List.of(), new float[0]);

  private final List<String> ids;
  private final float[] values;

  private ValuesByUnit(List<String> ids, float[] values) {
    this.ids = ids;
    this.values = values;
  }

  ValuesByUnit followedBy(Map<String, Double> byId) {
    if (byId.isEmpty()) {
      return NONE;
    }
    boolean sameUnits = byId.size() == ids.size() && byId.keySet().containsAll(ids);
    List<String> nextIds = sameUnits ? ids : List.copyOf(byId.keySet());
    float[] nextValues = new float[nextIds.size()];
    for (int i = 0; i < nextValues.length; i++) {
      nextValues[i] = byId.getOrDefault(nextIds.get(i), 0.0).floatValue();
    }
    return new ValuesByUnit(nextIds, nextValues);
  }

  void forEach(BiConsumer<String, Float> action) {
    for (int i = 0; i < values.length; i++) {
      action.accept(ids.get(i), values[i]);
    }
  }

  int size() {
    return values.length;
  }
}
