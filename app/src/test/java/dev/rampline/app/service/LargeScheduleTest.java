package dev.rampline.app.service;

import static dev.rampline.app.kafka.ClusterCheck.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.SharedCluster;
import dev.rampline.model.Case;
import dev.rampline.model.CaseBuilder;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.SystemDefinition;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schedules of about 70 KB before compression, against a real broker's limit. */
class LargeScheduleTest {
  private static final int UNITS = 50;
  private static final int INTERVALS = 96;
  private static final int ROUNDS = 2;

  @ParameterizedTest
  @CsvSource({
    "whole, 62000, producer, gzip, true",
    "tight, 20000, producer, gzip, false",
    "unpacked, 62000, uncompressed, gzip, false",
    "plain, 62000, producer, none, false"
  })
  void aScheduleIsCutOnlyIfTheBrokerWouldRefuseIt(
      String prefix,
      String maxMessageBytes,
      String topicCodec,
      String producerCodec,
      boolean whole) {
    Connection connection =
        SharedCluster.under(prefix)
            .withDefaults(
                Map.of("producer.max.request.size", "5000000", "compression.type", producerCodec));
    try (Admin admin = connection.admin()) {
      Map<String, String> limits =
          Map.of("max.message.bytes", maxMessageBytes, "compression.type", topicCodec);
      await(
          admin
              .createTopics(
                  List.of(new NewTopic(prefix + ".schedules", 1, (short) 1).configs(limits)))
              .all());
    }
    Client client = new Client(connection);
    try (DataFolder folder = DataFolder.temporary();
        DispatchRunner runner = new DispatchRunner(connection, folder)) {
      client.define(fleet());
      client.sendLoad("fleet", 0, ROUNDS);

      assertThat(client.schedules("fleet", ROUNDS))
          .hasSize(ROUNDS)
          .allSatisfy(
              schedule -> {
                assertThat(schedule.getIntervals().size() == INTERVALS).isEqualTo(whole);
                assertThat(schedule.getWarnings().toString().contains("lists only"))
                    .isEqualTo(!whole);
              });
    }
  }

  private static SystemDefinition fleet() {
    Random random = new Random(1);
    CaseBuilder fleet =
        Case.builder("fleet").series(Series.ofLoad(random.doubles(INTERVALS, 500, 900).toArray()));
    for (int unit = 0; unit < UNITS; unit++) {
      fleet.add(Thermal.of("G" + unit, 0, 100, new Quadratic(0, 10 + random.nextDouble(), 0.1)));
    }
    SystemDefinition definition = Plant.definition(fleet.build());
    definition.setHorizonHours(INTERVALS);
    return definition;
  }
}
