package dev.rampline.app.kafka;

import dev.rampline.streams.TopicNames;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.streams.StreamsConfig;

/**
 * What a dispatcher reads, and as whom.
 *
 * @param instanceId its {@code group.instance.id}, to which each thread adds its number
 * @param startsAtEnd whether it passes over a partition in which it has no committed offset
 */
public record Subscription(
    String group, String instanceId, List<String> inputs, boolean startsAtEnd) {

  public static Subscription of(StreamsConfig config, List<String> inputs) {
    String group = config.getString(StreamsConfig.APPLICATION_ID_CONFIG);
    int thread = 1;
    Map<String, Object> consumer = config.getMainConsumerConfigs(group, group, thread);
    String ofThread = String.valueOf(consumer.get(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG));
    return new Subscription(
        group,
        withoutThread(ofThread),
        inputs,
        "latest".equals(consumer.get(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG)));
  }

  String repartition() {
    return TopicNames.repartition(group);
  }

  List<String> allTopics() {
    return Stream.concat(inputs.stream(), Stream.of(repartition())).toList();
  }

  boolean isOwnThread(String groupInstanceId) {
    return withoutThread(groupInstanceId).equals(instanceId);
  }

  private static String withoutThread(String groupInstanceId) {
    return groupInstanceId.replaceFirst("-\\d+$", "");
  }
}
