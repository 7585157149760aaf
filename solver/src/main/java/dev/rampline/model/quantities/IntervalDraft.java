package dev.rampline.model.quantities;

import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An interval while it is being filled in. What is not set is empty, or has its usual value. */
public final class IntervalDraft {
  private final @Nullable Double[] figures = new Double[Figure.ALL.size()];
  private final Map<?, ?>[] attributes = new Map<?, ?>[Attribute.ALL.size()];

  /** Which maps are the draft's own. A caller's is copied before anything is put into it. */
  private final boolean[] own = new boolean[attributes.length];

  private @Nullable NetworkState network;

  public IntervalDraft() {
    Arrays.fill(attributes, Map.of());
  }

  public IntervalDraft(Interval from) {
    for (Figure figure : Figure.ALL) {
      figures[figure.index()] = from.outputs().given(figure);
    }
    for (Attribute<?> attribute : Attribute.ALL) {
      attributes[attribute.index()] = from.outputs().get(attribute);
    }
    network = from.network();
  }

  public @Nullable Double get(Figure figure) {
    Double value = given(figure);
    return value != null ? value : figure.ifNotGiven(this::get);
  }

  @Nullable Double given(Figure figure) {
    return figures[figure.index()];
  }

  /** The values so far, by unit id. */
  @SuppressWarnings("unchecked") // Each map was stored under its own attribute.
  public <V> Map<String, V> get(Attribute<V> attribute) {
    return (Map<String, V>) attributes[attribute.index()];
  }

  public IntervalDraft set(Figure figure, @Nullable Double value) {
    figures[figure.index()] = value;
    return this;
  }

  /** Replaces all units' values. */
  public <V> IntervalDraft set(Attribute<V> attribute, Map<String, V> byUnit) {
    return setUnchecked(attribute, byUnit);
  }

  /** For values whose type a schema vouches for. */
  public IntervalDraft setUnchecked(Attribute<?> attribute, Map<?, ?> byUnit) {
    attributes[attribute.index()] = byUnit;
    own[attribute.index()] = false;
    return this;
  }

  public <V> IntervalDraft put(Attribute<V> attribute, String unit, V value) {
    if (!own[attribute.index()]) {
      attributes[attribute.index()] = new LinkedHashMap<>(get(attribute));
      own[attribute.index()] = true;
    }
    get(attribute).put(unit, value);
    return this;
  }

  public IntervalDraft network(@Nullable NetworkState value) {
    network = value;
    return this;
  }

  public Outputs outputs() {
    return new Outputs(this);
  }

  public Interval build() {
    return new Interval(outputs(), network);
  }
}
