package dev.rampline.streams.store;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * The part of the state store under one prefix. A value of any size fits: a large one is cut into
 * chunks, since each becomes a record of the changelog.
 */
public final class StoreSection {
  /** No id or name holds a control character. */
  private static final char SEPARATOR = '\0';

  private final KeyValueStore<String, byte[]> store;
  private final String prefix;
  private final int chunkBytes;

  public StoreSection(KeyValueStore<String, byte[]> store, int chunkBytes) {
    this(store, "", chunkBytes);
  }

  private StoreSection(KeyValueStore<String, byte[]> store, String prefix, int chunkBytes) {
    this.store = store;
    this.prefix = prefix;
    this.chunkBytes = chunkBytes;
  }

  public StoreSection under(String name) {
    return new StoreSection(store, prefix + name + SEPARATOR, chunkBytes);
  }

  /** The names of the values and sections directly under this one, in order. */
  public List<String> names() {
    Set<String> names = new LinkedHashSet<>();
    keys()
        .forEach(
            key ->
                names.add(key.substring(prefix.length(), key.indexOf(SEPARATOR, prefix.length()))));
    return List.copyOf(names);
  }

  public byte @Nullable [] get(String name) {
    ByteArrayOutputStream value = new ByteArrayOutputStream();
    for (int index = 0; ; index++) {
      byte[] chunk = store.get(key(name, index));
      if (chunk == null) {
        return index == 0 ? null : value.toByteArray();
      }
      value.writeBytes(chunk);
    }
  }

  public void put(String name, byte[] value) {
    int index = 0;
    for (int from = 0; from < value.length; from += chunkBytes) {
      store.put(
          key(name, index++),
          Arrays.copyOfRange(value, from, Math.min(value.length, from + chunkBytes)));
    }
    deleteFrom(name, index);
  }

  public void delete(String name) {
    deleteFrom(name, 0);
  }

  public void clear() {
    keys().forEach(store::delete);
  }

  private void deleteFrom(String name, int first) {
    for (int index = first; store.get(key(name, index)) != null; index++) {
      store.put(key(name, index), null);
    }
  }

  private String key(String name, int chunk) {
    return prefix + name + SEPARATOR + chunk;
  }

  private List<String> keys() {
    List<String> keys = new ArrayList<>();
    try (KeyValueIterator<String, byte[]> entries =
        store.prefixScan(prefix, new StringSerializer())) {
      entries.forEachRemaining(entry -> keys.add(entry.key));
    }
    return keys;
  }
}
