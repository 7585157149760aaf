package dev.rampline.app.api;

import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.model.internal.Words;
import dev.rampline.streams.Topic;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsOptions;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Keeps news from overtaking the definition that it was checked against. The two travel on
 * different topics, so the dispatcher could apply a forecast to the system that was replaced or
 * removed. Once it has committed the definition's offset, all that is sent later comes behind it.
 */
final class DefinitionBarrier implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(10);

  private final Connection connection;

  private final Map<TopicPartition, Long> committed = new ConcurrentHashMap<>();
  private @Nullable Admin admin;

  DefinitionBarrier(Connection connection) {
    this.connection = connection;
  }

  /** A first definition needs no wait, since the dispatcher holds the news of an unknown system. */
  void awaitTakenUp(DefinedSystem system) throws InterruptedException {
    long giveUpNanos = System.nanoTime() + HttpApi.PATIENCE.toNanos();
    while (!system.isFirst() && !isTakenUp(system)) {
      if (System.nanoTime() - giveUpNanos > 0) {
        throw ApiError.unavailable(
            "the dispatcher has yet to read the new definition of "
                + Words.quoted(system.id())
                + ", so nothing was sent");
      }
      readCommitted();
      if (!isTakenUp(system)) {
        Thread.sleep(PAUSE.toMillis());
      }
    }
  }

  @Override
  public synchronized void close() {
    if (admin != null) {
      admin.close(Duration.ZERO);
    }
  }

  private boolean isTakenUp(DefinedSystem system) {
    TopicPartition partition =
        new TopicPartition(connection.names().of(Topic.SYSTEMS), system.partition());
    return committed.getOrDefault(partition, 0L) > system.offset();
  }

  private void readCommitted() {
    ListConsumerGroupOffsetsOptions options =
        new ListConsumerGroupOffsetsOptions().timeoutMs((int) HttpApi.PATIENCE.toMillis());
    ClusterCheck.await(
            admin()
                .listConsumerGroupOffsets(connection.applicationId(), options)
                .partitionsToOffsetAndMetadata())
        .forEach(
            (partition, found) -> {
              if (found != null) {
                committed.merge(partition, found.offset(), Math::max);
              }
            });
  }

  private synchronized Admin admin() {
    if (admin == null) {
      admin = connection.admin();
    }
    return admin;
  }
}
