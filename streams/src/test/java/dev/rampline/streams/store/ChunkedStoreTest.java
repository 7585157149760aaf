package dev.rampline.streams.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;

class ChunkedStoreTest {
  private static final List<String> PATHS = List.of("a", "ab", "b\0one", "b\0two");

  @Test
  void valuesGrowShrinkAndGoAcrossRestartsWithOtherChunkSizes() {
    KeyValueStore<String, byte[]> backing =
        Stores.keyValueStoreBuilder(
                Stores.inMemoryKeyValueStore("state"), Serdes.String(), Serdes.ByteArray())
            .withLoggingDisabled()
            .build();
    backing.init(new MockProcessorContext<>().getStateStoreContext(), backing);
    Random random = new Random(1);
    Map<String, byte[]> expected = new TreeMap<>();

    for (int restart = 0; restart < 40; restart++) {
      ChunkedStore store = new ChunkedStore(backing, 1 + random.nextInt(20));
      for (int change = 0; change < 6; change++) {
        String path = PATHS.get(random.nextInt(PATHS.size()));
        if (random.nextInt(4) == 0) {
          store.delete(path);
          expected.remove(path);
        } else {
          byte[] value = new byte[1 + random.nextInt(40)];
          random.nextBytes(value);
          store.put(path, value);
          expected.put(path, value);
        }

        assertThat(store.paths("a"))
            .isEqualTo(expected.keySet().stream().filter(each -> each.startsWith("a")).toList());
        PATHS.forEach(each -> assertThat(store.get(each)).isEqualTo(expected.get(each)));
      }
    }

    PATHS.forEach(new ChunkedStore(backing, 8)::delete);
    assertThat(backing.approximateNumEntries()).isZero();
  }
}
