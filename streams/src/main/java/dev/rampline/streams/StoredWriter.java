package dev.rampline.streams;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Writes the values of the state store and the internal topic, which {@link StoredReader} reads.
 * Each starts with the format's version. A text is spelt out once and then referred to by number,
 * since a plan repeats every unit's id in every interval.
 */
final class StoredWriter {
  /** Raise it with any change of layout, and keep reading the older ones. */
  static final int VERSION = 1;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final BinaryEncoder out = EncoderFactory.get().binaryEncoder(bytes, null);
  private final Map<String, Integer> texts = new HashMap<>();

  private StoredWriter() {}

  static <T> byte[] write(T value, BiConsumer<StoredWriter, T> format) {
    StoredWriter writer = new StoredWriter().whole(VERSION);
    format.accept(writer, value);
    writer.encode(writer.out::flush);
    return writer.bytes.toByteArray();
  }

  StoredWriter whole(long value) {
    return encode(() -> out.writeLong(value));
  }

  StoredWriter number(double value) {
    return encode(() -> out.writeDouble(value));
  }

  StoredWriter flag(boolean value) {
    return encode(() -> out.writeBoolean(value));
  }

  StoredWriter time(Instant value) {
    return whole(value.toEpochMilli());
  }

  StoredWriter bytes(ByteBuffer value) {
    return encode(() -> out.writeBytes(value));
  }

  StoredWriter text(String value) {
    Integer known = texts.get(value);
    if (known != null) {
      return whole(known);
    }
    whole(texts.size());
    texts.put(value, texts.size());
    return encode(() -> out.writeString(value));
  }

  <T> StoredWriter optional(@Nullable T value, BiConsumer<StoredWriter, T> format) {
    flag(value != null);
    if (value != null) {
      format.accept(this, value);
    }
    return this;
  }

  <T> StoredWriter list(Collection<T> values, BiConsumer<StoredWriter, T> format) {
    whole(values.size());
    values.forEach(value -> format.accept(this, value));
    return this;
  }

  /** A map whose keys are written as their text. */
  <K, V> StoredWriter map(Map<K, V> values, BiConsumer<StoredWriter, V> format) {
    whole(values.size());
    values.forEach((key, value) -> format.accept(text(key.toString()), value));
    return this;
  }

  StoredWriter numbers(Map<?, Double> values) {
    return map(values, StoredWriter::number);
  }

  private StoredWriter encode(Encoding encoding) {
    try {
      encoding.run();
      return this;
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  private interface Encoding {
    void run() throws IOException;
  }
}
