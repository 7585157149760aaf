package dev.rampline.streams;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/** Reads what {@link StoredWriter} wrote, in the same order. */
final class StoredReader {
  private final BinaryDecoder in;
  private final List<String> texts = new ArrayList<>();

  private StoredReader(byte[] bytes) {
    in = DecoderFactory.get().binaryDecoder(bytes, null);
  }

  /**
   * Reads one value.
   *
   * @throws IllegalStateException if a later release wrote it, rather than misread it
   */
  static <T> T read(byte[] bytes, Function<StoredReader, T> format) {
    StoredReader reader = new StoredReader(bytes);
    long version = reader.whole();
    if (version != StoredWriter.VERSION) {
      throw new IllegalStateException(
          "the stored state has format "
              + version
              + ", but this release of Rampline reads format "
              + StoredWriter.VERSION);
    }
    return format.apply(reader);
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

  byte[] bytes() {
    byte[] value = new byte[count()];
    return decode(
        () -> {
          in.readFixed(value);
          return value;
        });
  }

  String text() {
    int index = count();
    if (index == texts.size()) {
      texts.add(decode(in::readString));
    }
    return texts.get(index);
  }

  <T> @Nullable T optional(Function<StoredReader, T> format) {
    return flag() ? format.apply(this) : null;
  }

  <T> List<T> list(Function<StoredReader, T> format) {
    List<T> values = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      values.add(format.apply(this));
    }
    return values;
  }

  <K, V> Map<K, V> map(Function<String, K> key, Function<StoredReader, V> format) {
    Map<K, V> values = new LinkedHashMap<>();
    for (int left = count(); left > 0; left--) {
      values.put(key.apply(text()), format.apply(this));
    }
    return values;
  }

  Map<String, Double> numbers() {
    return map(id -> id, StoredReader::number);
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
