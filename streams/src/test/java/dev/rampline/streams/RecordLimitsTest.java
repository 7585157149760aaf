package dev.rampline.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Schedule;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With no cluster to ask, the limits come from the settings. */
class RecordLimitsTest {
  private static final int MIB = 1 << 20;
  private static final Map<String, String> KEEPS_GZIP =
      Map.of("topic.compression.type", "producer");

  @Test
  void compressionCountsOnlyWhereTheTopicIsKnownToKeepIt() {
    byte[] zeros = new byte[3 * MIB];

    assertThat(limits(KEEPS_GZIP).excessOf(zeros)).isEmpty();
    assertThat(limits(Map.of()).excessOf(zeros)).isPresent();
  }

  @Test
  void whatDoesNotCompressMustFitAsItIs() {
    byte[] noise = new byte[MIB];
    new Random(1).nextBytes(noise);

    assertThat(limits(KEEPS_GZIP).excessOf(noise))
        .hasValueSatisfying(excess -> assertThat(excess.compressed()).isTrue());
  }

  @Test
  void theProducersLimitsComeBeforeCompression() {
    for (String name : List.of("max.request.size", "producer.max.request.size", "buffer.memory")) {
      RecordLimits limits = limits(Map.of(name, "2000000", "topic.compression.type", "producer"));

      assertThat(limits.excessOf(new byte[1_900_000])).as(name).isEmpty();
      assertThat(limits.excessOf(new byte[2_000_000])).as(name).isPresent();
    }
  }

  @Test
  void aLargerRequestAloneDoesNotRaiseWhatTopicsAreSent() {
    assertThat(limits(Map.of("max.request.size", 5 * MIB)).envelopeBytes()).isEqualTo(MIB - 4096);
    assertThat(limits(Map.of("topic.max.message.bytes", 5 * MIB)).envelopeBytes())
        .isBetween(4 * MIB, 5 * MIB);
    assertThat(limits(Map.of("topic.max.message.bytes", 100_000)).chunkBytes()).isLessThan(100_000);
  }

  @Test
  void aCutScheduleStatesTheSpanOfItsTotalsAndTheSpanItLists(@TempDir Path folder) {
    try (Bench bench =
        new Bench(folder, Map.of("topic.max.message.bytes", 12_000), UnaryOperator.identity())) {
      bench.define(Bench.definition(Bench.PAIR, Clock.EVENT).setHorizonHours(300));
      bench.send(Topic.LOAD, Bench.forecast("pair", Bench.DAY, 150.0));

      Schedule schedule = bench.schedules().get(0);
      assertThat(schedule.getWarnings().get(0))
          .contains("totals cover " + Bench.DAY + " to " + Bench.hour(300))
          .contains(
              "lists only " + Bench.DAY + " to " + Bench.hour(schedule.getIntervals().size()));
    }
  }

  private static RecordLimits limits(Map<String, ?> user) {
    Map<String, Object> settings = new HashMap<>(DispatchSettings.recommended());
    settings.putAll(user);
    return new RecordLimits(settings, TopicNames.USUAL, false);
  }
}
