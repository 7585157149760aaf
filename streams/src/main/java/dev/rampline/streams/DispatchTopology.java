package dev.rampline.streams;

import dev.rampline.model.Solver;
import dev.rampline.schemas.SystemDefinition;
import java.util.Map;
import java.util.function.Function;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;

/** The dispatcher as a Kafka Streams topology. */
public final class DispatchTopology {
  public DispatchTopology(Map<String, ?> settings) {}

  public DispatchTopology withListener(DispatchListener value) {
    return this;
  }

  public DispatchTopology withSolvers(Function<SystemDefinition, Solver> value) {
    return this;
  }

  public Topology build() {
    StreamsBuilder builder = new StreamsBuilder();
    addTo(builder);
    return builder.build();
  }

  public void addTo(StreamsBuilder builder) {
    builder.stream(Topic.SYSTEMS.topicName());
  }
}
