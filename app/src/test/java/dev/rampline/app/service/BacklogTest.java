package dev.rampline.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.SharedCluster;
import dev.rampline.schemas.Schedule;
import dev.rampline.streams.DispatchListener;
import dev.rampline.streams.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

class BacklogTest {
  private static final int PARTITIONS = 2;
  private static final int RECORDS = 200;

  private final Connection connection = SharedCluster.under("backlog");
  private final CompletableFuture<Boolean> release = new CompletableFuture<>();

  @Test
  void twoInstancesSeeWhatIsWaitingAndTheirBacklogsAddUp() {
    Client client = new Client(connection);
    List<BooleanSupplier> marks = new ArrayList<>();
    try (DataFolder one = DataFolder.temporary();
        DataFolder two = DataFolder.temporary();
        DispatchRunner first = stalling(one);
        DispatchRunner second = stalling(two)) {
      try {
        Patience.await("both to have a share")
            .until(() -> first.isDispatching() && second.isDispatching() && bothHaveAShare());
        client.define(Plant.definition("plant"));
        client.sendLoad("plant", 0, 1);
        Patience.await("one to stall").until(() -> release.getNumberOfDependents() > 0);

        byte[] again = client.encode(Topic.LOAD, Plant.forecast("plant", 0));
        client.send(
            IntStream.range(0, RECORDS)
                .mapToObj(i -> new ProducerRecord<>("backlog.load", i % PARTITIONS, "plant", again))
                .toList());

        // The definition and the first forecast may be in the stalled transaction.
        Patience.await("the backlog")
            .untilAsserted(
                () ->
                    assertThat(first.backlogRecords() + second.backlogRecords())
                        .isBetween((long) RECORDS, RECORDS + 2L));
        marks.addAll(List.of(first.inputWatch().mark(), second.inputWatch().mark()));
        Patience.await("the marks to hold")
            .during(Duration.ofMillis(300))
            .until(() -> marks.stream().noneMatch(BooleanSupplier::getAsBoolean));
      } finally {
        release.complete(true);
      }
      Patience.await("the marks")
          .until(() -> marks.stream().allMatch(BooleanSupplier::getAsBoolean));
      assertThat(first.backlogRecords() + second.backlogRecords()).isZero();
    }
  }

  private boolean bothHaveAShare() {
    try (Admin admin = connection.admin()) {
      return ClusterCheck.await(admin.describeConsumerGroups(List.of("backlog")).all())
              .get("backlog")
              .members()
              .stream()
              .filter(member -> !member.assignment().topicPartitions().isEmpty())
              .count()
          == 2;
    }
  }

  private DispatchRunner stalling(DataFolder folder) {
    DispatchListener stall =
        new DispatchListener() {
          @Override
          public void dispatched(Schedule schedule, Duration lag) {
            release.join();
          }
        };
    return new DispatchRunner(
        connection.withDefaults(Map.of("num.stream.threads", "1")),
        folder,
        PARTITIONS,
        topology -> topology.withListener(stall));
  }
}
