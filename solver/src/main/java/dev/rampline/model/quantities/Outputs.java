package dev.rampline.model.quantities;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One interval's value of every {@link Figure} and {@link Attribute}. It never changes. */
public final class Outputs {
  private final @Nullable Double[] figures;
  private final Map<?, ?>[] attributes;

  Outputs(IntervalDraft draft) {
    figures = new Double[Figure.ALL.size()];
    attributes = new Map<?, ?>[Attribute.ALL.size()];
    for (Figure figure : Figure.ALL) {
      // Most figures have their usual value, and a service holds many plans, so they share its box.
      Double value = draft.given(figure);
      figures[figure.index()] =
          value == null || value.equals(figure.usual()) ? figure.usual() : value;
    }
    for (Attribute<?> attribute : Attribute.ALL) {
      attributes[attribute.index()] = frozen(attribute, draft);
    }
  }

  public @Nullable Double get(Figure figure) {
    Double value = given(figure);
    return value != null ? value : figure.ifNotGiven(this::get);
  }

  /** Null for a figure left to its stand-in, so that in a copy it goes on following that. */
  @Nullable Double given(Figure figure) {
    return figures[figure.index()];
  }

  /** By unit id. */
  @SuppressWarnings("unchecked") // Each map was stored under its own attribute.
  public <V> Map<String, V> get(Attribute<V> attribute) {
    return (Map<String, V>) attributes[attribute.index()];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outputs that
        && Arrays.equals(figuresAsRead(), that.figuresAsRead())
        && Arrays.equals(attributes, that.attributes);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(figuresAsRead()) + Arrays.hashCode(attributes);
  }

  @Override
  public String toString() {
    return Stream.concat(
            Figure.ALL.stream().map(figure -> figure.field() + "=" + get(figure)),
            Attribute.ALL.stream().map(attribute -> attribute + "=" + get(attribute)))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private Object[] figuresAsRead() {
    return Figure.ALL.stream().map(this::get).toArray();
  }

  private static <V> Map<String, V> frozen(Attribute<V> attribute, IntervalDraft draft) {
    return attribute.frozen(draft.get(attribute));
  }
}
