package dev.rampline.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.schemas.AvroSerdes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The pauses and rebalances that a real broker cannot be made to time. */
@Timeout(120)
final class SchemaScreenTest {
  private static final TopicPartition LOAD = new TopicPartition(Topic.LOAD.topicName(), 0);

  private final MockConsumer<byte[], byte[]> consumer = new MockConsumer<>("earliest");
  private final Semaphore began = new Semaphore(0);
  private final Semaphore ceased = new Semaphore(0);
  private SchemaScreen screen;
  private ConsumerRecords<byte[], byte[]> shown;

  @BeforeEach
  void holdAPartitionAtItsSecondRecord() throws InterruptedException {
    DispatchListener listener =
        new DispatchListener() {
          @Override
          public void waitingForRegistry(boolean waiting) {
            (waiting ? began : ceased).release();
          }
        };
    Map<String, ?> settings = Map.of(AvroSerdes.SERDE_CLASS, OfflineSerde.class);
    screen = new SchemaScreen(consumer, new Codecs(settings, TopicNames.USUAL, listener));
    consumer.assign(List.of(LOAD));
    consumer.updateBeginningOffsets(Map.of(LOAD, 0L));
    consumer.addRecord(new ConsumerRecord<>(LOAD.topic(), 0, 0, null, new byte[] {'{'}));
    consumer.addRecord(new ConsumerRecord<>(LOAD.topic(), 0, 1, null, new byte[20]));
    consumer.addRecord(new ConsumerRecord<>(LOAD.topic(), 0, 2, null, new byte[] {'{'}));
    OfflineSerde.OUTAGES.set(Integer.MAX_VALUE);
    shown = screen.poll(Duration.ZERO);
    began.acquire();
  }

  @AfterEach
  void endTheOutage() {
    screen.close();
    OfflineSerde.OUTAGES.set(0);
  }

  @Test
  void neitherThePositionNorTheNextOffsetPassesTheRecordThatWaits() {
    assertThat(shown).extracting(ConsumerRecord::offset).containsExactly(0L);
    assertThat(shown.nextOffsets().get(LOAD).offset()).isEqualTo(1);
    assertThat(consumer.position(LOAD)).isEqualTo(1);
  }

  @Test
  void aResumeByKafkaStreamsLeavesThePartitionHeldUntilTheLookupIsDone() {
    screen.pause(List.of(LOAD));
    screen.resume(List.of(LOAD));
    screen.poll(Duration.ZERO);
    assertThat(consumer.paused()).containsExactly(LOAD);

    OfflineSerde.OUTAGES.set(0);
    while (!consumer.paused().isEmpty() && !Thread.currentThread().isInterrupted()) {
      screen.poll(Duration.ZERO);
    }
    assertThat(consumer.paused()).isEmpty();
  }

  @Test
  void aPartitionThatMovesAwayIsWaitedForNoLonger() throws InterruptedException {
    consumer.assign(List.of(new TopicPartition(LOAD.topic(), 1)));
    consumer.seek(new TopicPartition(LOAD.topic(), 1), 0);

    screen.poll(Duration.ZERO);

    assertThat(ceased.tryAcquire(2, TimeUnit.MINUTES)).isTrue();
  }
}
