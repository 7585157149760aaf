package dev.rampline.streams;

import static dev.rampline.streams.Bench.DAY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.streams.store.StoreSection;
import java.util.List;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InboxTest {
  private final KeyValueStore<String, byte[]> store =
      Stores.keyValueStoreBuilder(
              Stores.inMemoryKeyValueStore("state"), Serdes.String(), Serdes.ByteArray())
          .withLoggingDisabled()
          .build();
  private Inbox inbox;

  @BeforeEach
  void open() {
    store.init(new MockProcessorContext<>().getStateStoreContext(), store);
    inbox = new Inbox(new StoreSection(store, 1024).under("early"));
  }

  @Test
  void recordsKeepTheirOrderAcrossARestartAndAClockThatIsSetBack() {
    inbox.add("a", new byte[] {1}, DAY);
    inbox.add("a", new byte[] {2}, DAY.minusSeconds(5));

    Inbox restored = new Inbox(new StoreSection(store, 1024).under("early"));

    assertThat(List.of(restored.take("a")[0], restored.take("a")[0]))
        .containsExactly((byte) 1, (byte) 2);
    assertThat(restored.has("a")).isFalse();
  }

  @Test
  void unknownSystemsShareTheirRoomAndCannotTakeThatOfADefinedOne() {
    for (int count = 0; count < Inbox.MAX_RECORDS; count++) {
      inbox.add("typo", new byte[1], DAY);
    }

    assertThat(inbox.hasRoomForUnknown("other")).isFalse();
    assertThat(inbox.hasRoomFor("other")).isTrue();
    assertThat(inbox.hasRoomFor("typo")).isFalse();
  }

  @Test
  void thereIsRoomForOnlySoManyUnknownSystems() {
    for (int count = 0; count < Inbox.MAX_SYSTEMS; count++) {
      inbox.add("typo" + count, new byte[1], DAY);
    }

    assertThat(inbox.hasRoomForUnknown("typo0")).isTrue();
    assertThat(inbox.hasRoomForUnknown("other")).isFalse();
  }
}
