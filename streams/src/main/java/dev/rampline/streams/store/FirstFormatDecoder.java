package dev.rampline.streams.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.avro.io.BinaryDecoder;
import org.jspecify.annotations.Nullable;

/** The values that {@link FirstFormat} is made of. A text is spelt once, then given by number. */
final class FirstFormatDecoder {
  private final BinaryDecoder in;
  private final List<String> texts = new ArrayList<>();

  FirstFormatDecoder(BinaryDecoder in) {
    this.in = in;
  }

  long whole() {
    return decode(in::readLong);
  }

  int count() {
    return Math.toIntExact(whole());
  }

  double number() {
    return decode(in::readDouble);
  }

  boolean flag() {
    return decode(in::readBoolean);
  }

  Instant time() {
    return Instant.ofEpochMilli(whole());
  }

  ByteBuffer bytes() {
    return decode(() -> in.readBytes(null));
  }

  String text() {
    int index = count();
    if (index == texts.size()) {
      texts.add(decode(in::readString));
    }
    return texts.get(index);
  }

  <T> @Nullable T optional(Supplier<T> value) {
    return flag() ? value.get() : null;
  }

  <T> List<T> list(Supplier<T> value) {
    List<T> values = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      values.add(value.get());
    }
    return values;
  }

  <K, V> Map<K, V> map(Function<String, K> key, Supplier<V> value) {
    Map<K, V> values = new LinkedHashMap<>();
    for (int left = count(); left > 0; left--) {
      values.put(key.apply(text()), value.get());
    }
    return values;
  }

  Map<String, Double> numbers() {
    return map(id -> id, this::number);
  }

  private static <T> T decode(Decoding<T> decoding) {
    try {
      return decoding.run();
    } catch (IOException error) {
      throw new UncheckedIOException("the stored state is cut short", error);
    }
  }

  private interface Decoding<T> {
    T run() throws IOException;
  }
}
