package dev.rampline.app.kafka;

import static org.apache.kafka.common.IsolationLevel.READ_COMMITTED;
import static org.apache.kafka.common.IsolationLevel.READ_UNCOMMITTED;

import dev.rampline.streams.Topic;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartition;

/** Sees from outside, by its committed offsets, how far the dispatcher of some topics has come. */
final class DispatcherProgress implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(25);

  private final Connection connection;
  private final Admin admin;

  DispatcherProgress(Connection connection) {
    this.connection = connection;
    admin = connection.admin();
  }

  /**
   * Waits until the records at these offsets have reached their systems, and what the dispatcher
   * has rejected so far can be read. {@link Verdict#ACCEPTED} then holds for all but those.
   */
  Verdict awaitPast(Map<TopicPartition, Long> lastOffsets, Duration patience)
      throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    String group = group();
    // It follows the records themselves through the inputs, so its mark is in none of those.
    Subscription subscription = new Subscription(group, "", List.of(), false);
    GroupOffsets offsets = new GroupOffsets(admin, subscription);
    boolean passed =
        await(() -> exceed(offsets.committed(), lastOffsets, 1), group, deadline)
            && awaitRepartition(subscription, offsets, deadline)
            && awaitRejections(offsets, group, deadline);
    if (passed) {
      return Verdict.ACCEPTED;
    }
    return isRunning(group) ? Verdict.NOT_READ_YET : Verdict.NO_DISPATCHER;
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }

  /** A producer need not have been told of an application id that differs from the prefix. */
  private String group() {
    String usual = connection.applicationId();
    Set<String> topics = ClusterCheck.await(admin.listTopics().names());
    return new SoleDispatcher(admin, topics, connection.names(), usual).running().orElse(usual);
  }

  private boolean awaitRepartition(Subscription subscription, GroupOffsets offsets, long deadline)
      throws InterruptedException {
    try (RecordCounter records = new RecordCounter(connection)) {
      InputMarks marks = new InputMarks(subscription, offsets, records);
      BooleanSupplier mark = marks.add();
      BooleanSupplier reached =
          () -> {
            marks.advance();
            return mark.getAsBoolean();
          };
      return await(reached, subscription.group(), deadline);
    }
  }

  /** A transaction's offsets can show before its records do. */
  private boolean awaitRejections(GroupOffsets offsets, String group, long deadline)
      throws InterruptedException {
    Set<TopicPartition> partitions =
        offsets.partitionsOf(List.of(connection.names().of(Topic.REJECTIONS)));
    Map<TopicPartition, Long> written = offsets.ends(partitions, READ_UNCOMMITTED);
    return await(
        () -> exceed(offsets.ends(partitions, READ_COMMITTED), written, 0), group, deadline);
  }

  private boolean await(BooleanSupplier done, String group, long deadline)
      throws InterruptedException {
    while (!done.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0 || !isRunning(group)) {
        return false;
      }
      Thread.sleep(POLL.toMillis());
    }
    return true;
  }

  private boolean isRunning(String group) {
    return !InstanceShare.members(admin, group).isEmpty();
  }

  private static boolean exceed(
      Map<TopicPartition, Long> offsets, Map<TopicPartition, Long> others, int atLeastBy) {
    return others.entrySet().stream()
        .allMatch(
            other -> offsets.getOrDefault(other.getKey(), 0L) >= other.getValue() + atLeastBy);
  }
}
