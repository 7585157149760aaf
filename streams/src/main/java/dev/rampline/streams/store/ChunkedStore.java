package dev.rampline.streams.store;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * A state store in which a value of any size fits: a large one is cut into chunks, since each
 * becomes a record of the changelog. Nothing else may write to the store while this is in use.
 */
final class ChunkedStore {
  /** No id or name holds a control character. */
  static final char SEPARATOR = '\0';

  private final KeyValueStore<String, byte[]> store;
  private final int chunkBytes;

  /** Only of the values that have several. It saves probing for one more, which is slow. */
  private final Map<String, Integer> chunkCounts = new HashMap<>();

  ChunkedStore(KeyValueStore<String, byte[]> store, int chunkBytes) {
    this.store = store;
    this.chunkBytes = chunkBytes;
    try (KeyValueIterator<String, byte[]> entries = store.all()) {
      entries.forEachRemaining(entry -> count(entry.key));
    }
  }

  /** The paths of the values that start with a prefix, in order. */
  List<String> paths(String prefix) {
    List<String> keys = new ArrayList<>();
    try (KeyValueIterator<String, byte[]> entries =
        store.prefixScan(prefix, new StringSerializer())) {
      entries.forEachRemaining(entry -> keys.add(entry.key));
    }
    return keys.stream().map(ChunkedStore::path).distinct().toList();
  }

  byte @Nullable [] get(String path) {
    Integer count = chunkCounts.get(path);
    if (count == null) {
      return store.get(key(path, 0));
    }
    ByteArrayOutputStream value = new ByteArrayOutputStream();
    for (int index = 0; index < count; index++) {
      value.writeBytes(requireNonNull(store.get(key(path, index))));
    }
    return value.toByteArray();
  }

  void put(String path, byte[] value) {
    int count = 0;
    for (int from = 0; from < value.length; from += chunkBytes) {
      store.put(
          key(path, count++),
          Arrays.copyOfRange(value, from, Math.min(value.length, from + chunkBytes)));
    }
    keepOnly(path, count);
  }

  void delete(String path) {
    keepOnly(path, 0);
  }

  private void keepOnly(String path, int count) {
    Integer before = count > 1 ? chunkCounts.put(path, count) : chunkCounts.remove(path);
    for (int index = count; index < (before == null ? 1 : before); index++) {
      store.put(key(path, index), null);
    }
  }

  private void count(String key) {
    int index = Integer.parseInt(key.substring(key.lastIndexOf(SEPARATOR) + 1));
    if (index > 0) {
      chunkCounts.merge(path(key), index + 1, Math::max);
    }
  }

  private static String key(String path, int chunk) {
    return path + SEPARATOR + chunk;
  }

  private static String path(String key) {
    return key.substring(0, key.lastIndexOf(SEPARATOR));
  }
}
