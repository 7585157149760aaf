package dev.rampline.streams.store;

import static dev.rampline.streams.store.ChunkedStore.SEPARATOR;

import java.util.List;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** The part of the state store under one prefix. A value of any size fits. */
public final class StoreSection {
  private final ChunkedStore store;
  private final String prefix;

  /** The whole of a store, which must from then on be written only through this section. */
  public StoreSection(KeyValueStore<String, byte[]> store, int chunkBytes) {
    this(new ChunkedStore(store, chunkBytes), "");
  }

  private StoreSection(ChunkedStore store, String prefix) {
    this.store = store;
    this.prefix = prefix;
  }

  public StoreSection under(String name) {
    return new StoreSection(store, prefix + name + SEPARATOR);
  }

  /** The names of the values and sections directly under this one, in order. */
  public List<String> names() {
    return store.paths(prefix).stream().map(this::firstName).distinct().toList();
  }

  public byte @Nullable [] get(String name) {
    return store.get(prefix + name);
  }

  public void put(String name, byte[] value) {
    store.put(prefix + name, value);
  }

  public void delete(String name) {
    store.delete(prefix + name);
  }

  public void clear() {
    store.paths(prefix).forEach(store::delete);
  }

  private String firstName(String path) {
    int end = path.indexOf(SEPARATOR, prefix.length());
    return path.substring(prefix.length(), end < 0 ? path.length() : end);
  }
}
