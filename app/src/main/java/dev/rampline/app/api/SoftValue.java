package dev.rampline.app.api;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;

/** A value that is worked out when first asked for, and kept for as long as memory allows. */
final class SoftValue<T> {
  private final Supplier<T> source;
  private SoftReference<T> kept = new SoftReference<>(null);

  SoftValue(Supplier<T> source) {
    this.source = source;
  }

  synchronized T get() {
    T value = kept.get();
    if (value == null) {
      value = source.get();
      kept = new SoftReference<>(value);
    }
    return value;
  }
}
