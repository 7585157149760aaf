package dev.rampline.app.kafka;

import static dev.rampline.app.kafka.ClusterCheck.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.embedded.Ports;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.SharedCluster;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test commits the group's offsets itself, so it knows just what is waiting. */
class OffsetWatchTest {
  private final String group = "watch-" + UUID.randomUUID();
  private final Connection connection = SharedCluster.under(group);
  private final Subscription subscription =
      new Subscription(group, "one", List.of(group + ".load"), false);
  private final TopicPartition input = new TopicPartition(group + ".load", 0);
  private final TopicPartition repartition = new TopicPartition(subscription.repartition(), 0);
  private final Admin admin = connection.admin();
  private final OffsetWatch watch = new OffsetWatch(connection, subscription);
  private Producer<String, String> producer;

  @BeforeEach
  void start() {
    List<NewTopic> topics =
        subscription.allTopics().stream().map(name -> new NewTopic(name, 2, (short) 1)).toList();
    await(admin.createTopics(topics).all());
    Map<String, Object> settings = connection.settings();
    settings.putAll(Map.of("transactional.id", group, "retry.backoff.ms", 5));
    producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    producer.initTransactions();
  }

  @AfterEach
  void stop() {
    watch.close();
    producer.close(Duration.ZERO);
    admin.close(Duration.ZERO);
  }

  @Test
  void aMarkWaitsForBothTopicsButNotForLaterInput() {
    long inputEnd = send(input, 3, true);
    awaitBacklog(3);
    BooleanSupplier mark = watch.mark();
    assertWaiting(mark, 3);

    send(input, 2, true);
    long repartitionEnd = send(repartition, 3, true);
    commit(input, inputEnd);
    assertWaiting(mark, 5);

    commit(repartition, repartitionEnd);
    Patience.await("the mark").until(mark::getAsBoolean);
    assertWaiting(watch.mark(), 2);
    assertThat(mark.getAsBoolean()).isTrue();
  }

  @Test
  void abortedOpenAndDeletedRecordsAreNotWaitedFor() {
    send(input, 4, false);
    long end = send(repartition, 4, true);
    await(admin.deleteRecords(Map.of(repartition, RecordsToDelete.beforeOffset(end))).all());
    producer.beginTransaction();
    await(producer.send(new ProducerRecord<>(input.topic(), 1, null, "undecided")));

    Patience.await("the mark").until(watch.mark()::getAsBoolean);
    assertThat(watch.backlogRecords()).isZero();
  }

  @Test
  void theBacklogCountsRecordsAndNotOffsets() {
    long first = send(input, 30_000, true);
    send(input, 500, false);
    for (int transaction = 0; transaction < 10; transaction++) {
      send(repartition, 2_000, true);
    }
    awaitBacklog(50_000);

    commit(input, first - 100);
    awaitBacklog(20_100);
  }

  @Test
  void aClusterThatDoesNotAnswerIsNotConnected() {
    Connection gone = Connection.to("127.0.0.1:" + Ports.free(), connection.registryUrl());
    try (OffsetWatch blind = new OffsetWatch(gone, subscription)) {
      BooleanSupplier mark = blind.mark();

      Patience.await("the loss to show").until(() -> !blind.isConnected());
      assertThat(mark.getAsBoolean()).isFalse();
      Patience.await("the other to be connected").until(watch::isConnected);
    }
  }

  /** Each backlog is counted after a look at the marks, so two of them show a mark to be held. */
  private void assertWaiting(BooleanSupplier mark, long records) {
    awaitBacklog(records);
    awaitBacklog(records);
    assertThat(mark.getAsBoolean()).isFalse();
  }

  private void awaitBacklog(long records) {
    Patience.await("the backlog")
        .untilAsserted(() -> assertThat(watch.backlogRecords()).isEqualTo(records));
  }

  /** Returns the offset after the last record, which is that of the transaction's marker. */
  @SuppressWarnings("FutureReturnValueIgnored") // The last record stands for all.
  private long send(TopicPartition to, int count, boolean commits) {
    ProducerRecord<String, String> record =
        new ProducerRecord<>(to.topic(), to.partition(), null, "x");
    producer.beginTransaction();
    for (int i = 1; i < count; i++) {
      producer.send(record);
    }
    long end = await(producer.send(record)).offset() + 1;
    if (commits) {
      producer.commitTransaction();
    } else {
      producer.abortTransaction();
    }
    return end;
  }

  private void commit(TopicPartition partition, long offset) {
    await(
        admin
            .alterConsumerGroupOffsets(group, Map.of(partition, new OffsetAndMetadata(offset)))
            .all());
  }
}
