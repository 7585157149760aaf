package dev.rampline.app.kafka;

import dev.rampline.streams.TopicNames;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.ApiException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps prefixes and application ids one to one. Dispatchers are told from other readers by their
 * internal topics, so no groups are listed, and one that we have no right to see is passed over.
 */
final class SoleDispatcher {
  private static final Logger LOG = LoggerFactory.getLogger(SoleDispatcher.class);

  private final Admin admin;
  private final Set<String> topics;
  private final String prefix;
  private final String applicationId;

  /** The prefixes whose inputs a group has committed offsets in, or is assigned. */
  private record Reading(Set<String> prefixes, boolean running) {
    static final Reading NOTHING = new Reading(Set.of(), false);

    boolean isRunningOn(String prefix) {
      return running && prefixes.contains(prefix);
    }
  }

  /**
   * @param topics the names of the cluster's topics
   */
  SoleDispatcher(Admin admin, Set<String> topics, TopicNames names, String applicationId) {
    this.admin = admin;
    this.topics = topics;
    this.prefix = names.prefix();
    this.applicationId = applicationId;
  }

  void require() {
    List<String> ids = dispatchers();
    Set<String> own = ids.contains(applicationId) ? readingOf(applicationId).prefixes() : Set.of();
    boolean established = own.contains(prefix);
    if (!established && !own.isEmpty()) {
      throw new IllegalStateException(
          "application id %s holds the state of the %s.* topics, so it cannot dispatch %s.* too; choose another --prefix, or another application.id in --kafka-config"
              .formatted(applicationId, own.iterator().next(), prefix));
    }
    ids.stream()
        .filter(id -> !id.equals(applicationId))
        .forEach(id -> requireNoRival(id, established));
  }

  /** The id under which the prefix is being dispatched, if that can be seen. */
  Optional<String> running() {
    return dispatchers().stream()
        .sorted(Comparator.comparing(id -> !id.equals(applicationId)))
        .filter(id -> readingOf(id).isRunningOn(prefix))
        .findFirst();
  }

  /** Release 0.1.0 let ids change, so one that has dispatched here outranks one that is stopped. */
  private void requireNoRival(String id, boolean established) {
    Reading other = readingOf(id);
    if (!other.prefixes().contains(prefix)) {
      return;
    }
    String deletion = "kafka-consumer-groups.sh --delete --group " + id;
    if (established && !other.running()) {
      LOG.warn(
          "application id {} has dispatched the {}.* topics too; to keep it from starting again, run {}",
          id,
          prefix,
          deletion);
      return;
    }
    throw new IllegalStateException(
        "the %s.* topics are dispatched by application id %s (%s), so %s may not: give this one its own --prefix, or join that one with application.id=%s; to take over on purpose, without its state, stop it and run %s"
            .formatted(
                prefix, id, other.running() ? "running" : "stopped", applicationId, id, deletion));
  }

  private List<String> dispatchers() {
    String suffix = TopicNames.repartition("");
    return topics.stream()
        .filter(name -> name.endsWith(suffix))
        .map(name -> name.substring(0, name.length() - suffix.length()))
        .filter(id -> topics.contains(TopicNames.changelog(id)))
        .sorted()
        .toList();
  }

  private Reading readingOf(String id) {
    try {
      Collection<MemberDescription> members = InstanceShare.members(admin, id);
      Set<TopicPartition> read = new HashSet<>(InstanceShare.assigned(members));
      read.addAll(GroupOffsets.committed(admin, id).keySet());
      return new Reading(
          read.stream()
              .flatMap(partition -> TopicNames.prefixOfInput(partition.topic()).stream())
              .collect(Collectors.toCollection(TreeSet::new)),
          !members.isEmpty());
    } catch (ApiException unseen) {
      LOG.debug("cannot see what group {} reads: {}", id, Failures.describe(unseen));
      return Reading.NOTHING;
    }
  }
}
