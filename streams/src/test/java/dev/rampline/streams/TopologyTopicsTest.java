package dev.rampline.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.BadInputException;
import dev.rampline.schemas.AvroSerdes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.streams.TopologyDescription;
import org.junit.jupiter.api.Test;

class TopologyTopicsTest {
  @Test
  void readsJustTheTopicsOfTheFirstReleaseUnlessToldOtherwise() {
    assertThat(sources(topology(DispatchSettings.recommended())))
        .containsExactlyInAnyOrder(
            "0 rampline.load",
            "0 rampline.heat-demand",
            "0 rampline.wind-speed",
            "0 rampline.irradiance",
            "0 rampline.temperature",
            "0 rampline.inflow",
            "0 rampline.driving",
            "0 rampline.unit-status",
            "0 rampline.systems",
            "1 by-system-repartition");
  }

  @Test
  void aPrefixAndFewerInputsKeepTheInternalNamesAndNumbers() {
    DispatchTopology topology =
        topology(DispatchSettings.recommended("a.b"))
            .withInputs(List.of(Topic.INFLOW, Topic.SCHEDULES));

    assertThat(sources(topology))
        .containsExactlyInAnyOrder(
            "0 a.b.load", "0 a.b.systems", "0 a.b.inflow", "1 by-system-repartition");
    assertThat(Topic.LOAD.topicName("a.b")).isEqualTo("a.b.load");
  }

  /** The service creates the internal topics by name, so it must learn of another store. */
  @Test
  void thereIsOneStore() {
    assertThat(
            topology(DispatchSettings.recommended()).build().describe().subtopologies().stream()
                .flatMap(part -> part.nodes().stream())
                .filter(TopologyDescription.Processor.class::isInstance)
                .flatMap(node -> ((TopologyDescription.Processor) node).stores().stream()))
        .containsExactly("state");
  }

  @Test
  void anotherPrefixMayNotKeepTheUsualApplicationId() {
    Map<String, Object> settings = new HashMap<>(DispatchSettings.recommended());
    settings.put(DispatchSettings.PREFIX_CONFIG, "staging");

    assertThatThrownBy(() -> topology(settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("application.id", "set it to staging");
  }

  private static DispatchTopology topology(Map<String, Object> settings) {
    Map<String, Object> all = new HashMap<>(settings);
    all.put(AvroSerdes.SERDE_CLASS, OfflineSerde.class.getName());
    return new DispatchTopology(all);
  }

  /** Each as its sub-topology's number and its name. */
  private static List<String> sources(DispatchTopology topology) {
    return topology.build().describe().subtopologies().stream()
        .flatMap(
            part ->
                part.nodes().stream()
                    .filter(TopologyDescription.Source.class::isInstance)
                    .flatMap(node -> ((TopologyDescription.Source) node).topicSet().stream())
                    .map(topic -> part.id() + " " + topic))
        .toList();
  }
}
