package dev.rampline.app.kafka;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;

/** The partitions whose backlog this instance reports, so that no other reports it too. */
final class InstanceShare {
  private final Admin admin;
  private final Subscription subscription;
  private Set<TopicPartition> last = Set.of();

  InstanceShare(Admin admin, Subscription subscription) {
    this.admin = admin;
    this.subscription = subscription;
  }

  /** All, if no other instance is in the group. A rebalance leaves the share as it was. */
  Set<TopicPartition> of(Set<TopicPartition> all) {
    Collection<MemberDescription> members = members(admin, subscription.group());
    List<MemberDescription> own =
        members.stream()
            .filter(member -> subscription.isOwnThread(member.groupInstanceId().orElse("")))
            .toList();
    if (own.size() == members.size()) {
      last = all;
    } else if (!assigned(members).isEmpty()) {
      last = assigned(own);
    }
    return last;
  }

  static Collection<MemberDescription> members(Admin admin, String group) {
    try {
      return ClusterCheck.await(admin.describeConsumerGroups(List.of(group)).all())
          .values()
          .stream()
          .flatMap(found -> found.members().stream())
          .toList();
    } catch (GroupIdNotFoundException neverJoined) {
      return List.of();
    }
  }

  static Set<TopicPartition> assigned(Collection<MemberDescription> members) {
    return members.stream()
        .flatMap(member -> member.assignment().topicPartitions().stream())
        .collect(Collectors.toSet());
  }
}
