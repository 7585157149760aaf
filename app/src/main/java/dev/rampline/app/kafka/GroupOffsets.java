package dev.rampline.app.kafka;

import static dev.rampline.app.kafka.ClusterCheck.await;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;

/** Asks the cluster how far a dispatcher's group has read, and how far there is to read. */
final class GroupOffsets {
  /** Offsets from the first up to, but not with, the second. */
  record Range(long from, long to) {}

  private final Admin admin;
  private final Subscription subscription;

  GroupOffsets(Admin admin, Subscription subscription) {
    this.admin = admin;
    this.subscription = subscription;
  }

  Set<TopicPartition> partitionsOf(Collection<String> topics) {
    Set<TopicPartition> partitions = new HashSet<>();
    await(admin.describeTopics(topics).allTopicNames())
        .forEach(
            (name, topic) ->
                topic
                    .partitions()
                    .forEach(each -> partitions.add(new TopicPartition(name, each.partition()))));
    return partitions;
  }

  Map<TopicPartition, Long> ends(Set<TopicPartition> partitions, IsolationLevel isolation) {
    return offsets(partitions, OffsetSpec.latest(), isolation);
  }

  /** A partition with no committed offset is left out. */
  Map<TopicPartition, Long> committed() {
    return committed(admin, subscription.group());
  }

  static Map<TopicPartition, Long> committed(Admin admin, String group) {
    Map<TopicPartition, Long> offsets = new HashMap<>();
    await(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
        .forEach(
            (partition, found) -> {
              if (found != null) {
                offsets.put(partition, found.offset());
              }
            });
    return offsets;
  }

  /** The offsets before these ends that the group has yet to pass, less those deleted. */
  Map<TopicPartition, Range> unread(
      Map<TopicPartition, Long> committed, Map<TopicPartition, Long> ends) {
    Set<TopicPartition> behind = new HashSet<>();
    ends.forEach(
        (partition, end) -> {
          if (committed.getOrDefault(partition, subscription.startsAtEnd() ? end : 0) < end) {
            behind.add(partition);
          }
        });
    Map<TopicPartition, Range> unread = new HashMap<>();
    offsets(behind, OffsetSpec.earliest(), IsolationLevel.READ_UNCOMMITTED)
        .forEach(
            (partition, earliest) -> {
              long from = Math.max(earliest, committed.getOrDefault(partition, 0L));
              long to = ends.getOrDefault(partition, from);
              if (from < to) {
                unread.put(partition, new Range(from, to));
              }
            });
    return unread;
  }

  private Map<TopicPartition, Long> offsets(
      Set<TopicPartition> partitions, OffsetSpec which, IsolationLevel isolation) {
    Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
    partitions.forEach(partition -> wanted.put(partition, which));
    Map<TopicPartition, Long> offsets = new HashMap<>();
    await(admin.listOffsets(wanted, new ListOffsetsOptions(isolation)).all())
        .forEach((partition, found) -> offsets.put(partition, found.offset()));
    return offsets;
  }
}
