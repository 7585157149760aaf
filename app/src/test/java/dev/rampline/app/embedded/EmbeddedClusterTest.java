package dev.rampline.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.TopicReader;
import dev.rampline.schemas.Forecast;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedClusterTest {
  private static final Forecast FORECAST =
      new Forecast("a", null, Instant.EPOCH, 60, List.of(1.0, 2.0), null, null);

  @Test
  void recordsAndTheirSchemasOutliveARestartOnOtherPorts(@TempDir Path path) {
    try (DataFolder folder = DataFolder.lasting(path);
        EmbeddedCluster cluster = new EmbeddedCluster(folder, 0, 0);
        Admin admin = cluster.connection().admin();
        Producer<String, Forecast> producer = cluster.connection().producer(Forecast.class)) {
      ClusterCheck.await(admin.createTopics(List.of(new NewTopic("load", 2, (short) 1))).all());
      ClusterCheck.await(producer.send(new ProducerRecord<>("load", "a", FORECAST)));
    }

    try (DataFolder folder = DataFolder.lasting(path);
        EmbeddedCluster cluster = new EmbeddedCluster(folder, 0, 0);
        TopicReader<Forecast> reader =
            new TopicReader<>(cluster.connection(), "load", Forecast.class)) {
      assertThat(reader.readToEnd()).extracting(TopicReader.Entry::value).containsExactly(FORECAST);
    }
  }
}
