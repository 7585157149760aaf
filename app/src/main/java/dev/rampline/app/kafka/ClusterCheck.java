package dev.rampline.app.kafka;

import dev.rampline.streams.Topic;
import java.time.Duration;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.DescribeClusterResult;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.errors.TimeoutException;

/** Finds out at once, and says plainly, what a client would otherwise retry in silence. */
public final class ClusterCheck {
  public record Cluster(String id, int brokers) {}

  private static final String TIMEOUT_MS = "10000";

  private ClusterCheck() {}

  /** Requires that the broker answers and lets us in. */
  public static Cluster requireBrokers(Connection connection) {
    String where = "the Kafka broker at " + connection.bootstrapServers();
    Admin admin = connection.admin();
    Object timeoutMs =
        connection
            .settings()
            .getOrDefault(CommonClientConfigs.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MS);
    try {
      DescribeClusterOptions options =
          new DescribeClusterOptions().timeoutMs(Integer.valueOf(timeoutMs.toString().strip()));
      DescribeClusterResult cluster = admin.describeCluster(options);
      return new Cluster(await(cluster.clusterId()), await(cluster.nodes()).size());
    } catch (AuthenticationException refused) {
      throw new IllegalStateException(
          "cannot sign in to " + where + ": " + Failures.describe(refused), refused);
    } catch (TimeoutException silent) {
      throw new IllegalStateException(
          "cannot reach "
              + where
              + "; check that it runs, and that --bootstrap-server and security.protocol match it",
          silent);
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  /** Requires that the registry answers and lets us in. */
  public static void requireRegistry(Connection connection) {
    try {
      connection
          .registry()
          .idOf(connection.names().valueSubject(Topic.SCHEDULES), Topic.SCHEDULES.schema());
    } catch (SerializationException notRegisteredYet) {
      // A refusal is an answer.
    }
  }

  /** Requires that topics exist, where a producer would wait a minute for each. */
  public static void requireTopics(Connection connection, Collection<Topic> topics) {
    Admin admin = connection.admin();
    try {
      Set<String> existing = await(admin.listTopics().names());
      for (Topic topic : topics) {
        String name = connection.names().of(topic);
        if (!existing.contains(name)) {
          throw new IllegalStateException(
              "topic %s does not exist; `rampline serve%s` creates it, or says how to"
                  .formatted(name, connection.prefixFlag()));
        }
      }
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  /** Waits for a result, and throws its failure unwrapped. */
  public static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException interrupted) {
      throw new InterruptException(interrupted);
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new KafkaException(failed);
    }
  }
}
