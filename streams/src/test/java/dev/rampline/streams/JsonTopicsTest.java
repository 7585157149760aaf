package dev.rampline.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.schemas.Rejection;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class JsonTopicsTest {
  private static final String DEFINITION =
      """
      {'system': 'web', 'clock': 'EVENT', 'case': {'name': 'web', 'series': {'load': [100]}, 'thermal': [
        {'id': 'A', 'minMw': 0, 'maxMw': 120, 'cost': {'linear': 20}},
        {'id': 'B', 'minMw': 0, 'maxMw': 200, 'cost': {'linear': 45}}]}}""";

  @TempDir Path folder;
  @AutoClose Bench bench;

  @BeforeEach
  void defineASystem() {
    bench = new Bench(folder);
    send(Topic.SYSTEMS, "web", DEFINITION);
  }

  @Test
  void aSystemIsDefinedFedAndDeratedInJson() {
    send(
        Topic.UNIT_STATUS,
        null,
        "{'system':'web','unit':'A','time':'2026-06-02T23:00Z','maxMw':100}");
    send(Topic.LOAD, null, "{'system':'web','start':'2026-06-03T00:00Z','values':[150]}");

    assertThat(bench.rejections()).isEmpty();
    assertThat(bench.schedules().get(0).getIntervals().get(0).getPowerMw().get("B"))
        .isCloseTo(50, within(1e-4));
  }

  @Test
  void jsonIsRejectedForTheSameReasonsAsAvro() {
    bench.send(Topic.LOAD, Bench.forecast("web", Bench.DAY, 1.0, Double.NaN));
    bench.send(Topic.LOAD, Bench.forecast("web", Bench.DAY, 150_000.0));
    List<String> ofAvro = bench.rejections().stream().map(Rejection::getReason).toList();

    send(Topic.LOAD, null, "{'system':'web','start':'2026-06-03T00:00Z','values':[1,NaN]}");
    send(Topic.LOAD, null, "{'system':'web','start':'2026-06-03T00:00Z','values':[150000]}");

    assertThat(bench.rejections()).extracting(Rejection::getReason).hasSize(2).isEqualTo(ofAvro);
  }

  @Test
  void aRejectionNamesItsSystemWhereThatCanBeRead() {
    send(Topic.LOAD, null, "{'valus': [{'system': 'inner'}], 'system': 'web'}");
    send(Topic.LOAD, null, "{'system': 'web', 'values': [1,");
    send(Topic.SYSTEMS, "web", "{'clock': ");
    send(Topic.LOAD, "web", "{'values': [1]}");
    send(Topic.LOAD, null, "{'system': 'a/b'}");

    assertThat(bench.rejections())
        .extracting(Rejection::getSystem)
        .containsExactly("web", "web", "web", null, null);
  }

  @Test
  void onlyATombstoneRemovesASystem() {
    send(Topic.SYSTEMS, "web", "");
    send(Topic.SYSTEMS, "web", "null");
    send(Topic.SYSTEMS, "other", DEFINITION);
    bench.send(Topic.LOAD, Bench.forecast("web", Bench.DAY, 150.0));

    assertThat(bench.rejections())
        .extracting(rejection -> rejection.getReason().split("[;,]", -1)[0])
        .containsExactly(
            "the value is empty or the word null",
            "the value is empty or the word null",
            "the key");
    assertThat(bench.schedules()).hasSize(1);

    bench.send(Topic.SYSTEMS, "web", null);
    bench.send(Topic.LOAD, Bench.forecast("web", Bench.hour(1), 150.0));
    assertThat(bench.schedules()).isEmpty();
  }

  private void send(Topic topic, String key, String json) {
    bench.send(topic, key, json.replace('\'', '"').getBytes(UTF_8));
  }
}
