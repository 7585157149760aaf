package dev.rampline.app.service;

import static dev.rampline.app.kafka.ClusterCheck.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.MissingTopicsException;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.SharedCluster;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.streams.StreamsConfig;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserSettingsTest {
  private final DataFolder folder = DataFolder.temporary();

  @AfterEach
  void close() {
    folder.close();
  }

  @Test
  void aTransactionTimesOutAfterTwentySeconds() {
    assertThat(config(Map.of()).getProducerConfigs("id"))
        .containsEntry("transaction.timeout.ms", 20_000);
  }

  @ParameterizedTest
  @CsvSource({
    "transaction.timeout.ms, 7000",
    "retry.backoff.ms, 70",
    "compression.type, none",
    "max.request.size, 70000"
  })
  void aProducersSettingWinsHoweverItIsSpelt(String name, String value) {
    for (String client : List.of("", "producer.")) {
      assertThat(config(Map.of(client + name, value)).getProducerConfigs("id"))
          .containsEntry(name, value);
    }
  }

  @ParameterizedTest
  @CsvSource({"auto.offset.reset, latest", "session.timeout.ms, 70000", "fetch.max.wait.ms, 70"})
  void aConsumersSettingWinsHoweverItIsSpelt(String name, String value) {
    for (String client : List.of("", "consumer.", "main.consumer.")) {
      assertThat(config(Map.of(client + name, value)).getMainConsumerConfigs("group", "id", 1))
          .containsEntry(name, value);
    }
  }

  @Test
  void topicSettingsThatAPolicyForbidsCanBeTurnedOff() {
    Connection strict = SharedCluster.under("strict");
    assertThatThrownBy(() -> new DispatchRunner(strict, folder).close())
        .isInstanceOf(MissingTopicsException.class)
        .hasMessageContainingAll("may not be set", "topic.NAME=");

    Connection obliging =
        strict.withDefaults(
            Map.of(
                "topic.segment.bytes", "",
                "topic.message.timestamp.type", "",
                "topic.segment.ms", "7000000",
                "topic.cleanup.policy", "delete"));
    try (DispatchRunner runner = new DispatchRunner(obliging, folder);
        Admin admin = strict.admin()) {
      Client client = new Client(strict);
      client.define(Plant.definition("plant"));
      client.sendLoad("plant", 0, 2);

      client.assertEachHourDispatchedOnce("plant", 2);
      ConfigResource topic =
          new ConfigResource(ConfigResource.Type.TOPIC, "strict-state-changelog");
      Config changelog = await(admin.describeConfigs(List.of(topic)).all()).get(topic);
      assertThat(changelog.get("segment.ms").value()).isEqualTo("7000000");
      assertThat(changelog.get("cleanup.policy").value()).isEqualTo("compact");
    }
  }

  private StreamsConfig config(Map<String, String> user) {
    return new StreamsConfig(
        RunnerSettings.of(SharedCluster.under("spelt").withDefaults(user), folder, 1));
  }
}
