package dev.rampline.model.internal;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An immutable map that keeps its order. Copying one again costs nothing. */
public final class Frozen<K, V> extends AbstractMap<K, V> {
  private final Map<K, V> entries;

  private Frozen(Map<K, V> source) {
    entries = Collections.unmodifiableMap(new LinkedHashMap<>(source));
  }

  public static <K, V> Map<K, V> map(Map<K, V> source) {
    if (source.isEmpty()) {
      return Map.of();
    }
    return source instanceof Frozen ? source : new Frozen<>(source);
  }

  /** A copy whose values are what {@code copy} makes of each key and value. */
  public static <K, V> Map<K, V> map(Map<K, V> source, BiFunction<K, V, V> copy) {
    Map<K, V> copied = new LinkedHashMap<>(source);
    copied.replaceAll(copy);
    return map(copied);
  }

  @Override
  public @Nullable V get(Object key) {
    return entries.get(key);
  }

  @Override
  public boolean containsKey(Object key) {
    return entries.containsKey(key);
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return entries.entrySet();
  }
}
