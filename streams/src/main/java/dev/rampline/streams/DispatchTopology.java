package dev.rampline.streams;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Solver;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.store.StoreSection;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/**
 * The dispatcher as a Kafka Streams topology. It reads the input {@link Topic}s, re-keys them by
 * system, and writes schedules, setpoints and rejections.
 *
 * <pre>{@code
 * Map<String, Object> settings = new HashMap<>(DispatchSettings.recommended());
 * settings.put("bootstrap.servers", "localhost:9092");
 * settings.put("schema.registry.url", "http://localhost:8081");
 * new KafkaStreams(new DispatchTopology(settings).build(), new StreamsConfig(settings)).start();
 * }</pre>
 */
public final class DispatchTopology {
  static final String STORE = "state";
  static final String REPARTITION = "by-system";

  /** Only closed segments are compacted, so small ones keep a restore short. */
  private static final Map<String, String> CHANGELOG =
      Map.of(TopicConfig.SEGMENT_BYTES_CONFIG, Integer.toString(64 << 20));

  /** The inputs of release 0.1.0. It never grows, since a missing one would stop a program. */
  private static final Set<Topic> FIRST_INPUTS =
      Set.of(
          Topic.LOAD,
          Topic.HEAT_DEMAND,
          Topic.WIND_SPEED,
          Topic.IRRADIANCE,
          Topic.TEMPERATURE,
          Topic.INFLOW,
          Topic.DRIVING,
          Topic.UNIT_STATUS,
          Topic.SYSTEMS);

  private final Map<String, ?> settings;
  private final TopicNames names;
  private final Facilities facilities;
  private final Layout layout;

  /**
   * How the topology meets its cluster.
   *
   * @param partitions null for the greatest count among the inputs
   * @param provisioned whether its topics exist by now, so that their limits can be asked for
   */
  private record Layout(Set<Topic> inputs, @Nullable Integer partitions, boolean provisioned) {}

  /**
   * A topology for the settings that Kafka Streams is given. It reads those of the serde and the
   * registry and {@link DispatchSettings#PREFIX_CONFIG}, and keeps its records within what the
   * producer and the topics allow.
   */
  public DispatchTopology(Map<String, ?> settings) {
    this(new HashMap<>(settings), Facilities.usual(), new Layout(FIRST_INPUTS, null, false));
  }

  private DispatchTopology(Map<String, ?> settings, Facilities facilities, Layout layout) {
    this.settings = settings;
    this.names = DispatchSettings.names(settings);
    this.facilities = facilities;
    this.layout = layout;
  }

  public DispatchTopology withListener(DispatchListener value) {
    return with(shared -> shared.withListener(value));
  }

  /**
   * Chooses each system's solver, in place of its {@code algorithm}. The function rejects a
   * definition by throwing {@link BadInputException}.
   */
  public DispatchTopology withSolvers(Function<SystemDefinition, Solver> value) {
    return with(shared -> shared.withSolvers(value));
  }

  /** Sets the wall clock that closes live gates, so that a test can drive it. Not API. */
  public DispatchTopology withClock(InstantSource value) {
    return with(shared -> shared.withClock(value));
  }

  /** Lets the dispatcher see when it has read all the input that waited for it. Not API. */
  public DispatchTopology withInputWatch(InputWatch value) {
    return with(shared -> shared.withWatch(value));
  }

  DispatchTopology with(UnaryOperator<Facilities> change) {
    return new DispatchTopology(settings, change.apply(facilities), layout);
  }

  /**
   * Fixes how many tasks share the systems, so that partitions can be added to the input topics
   * later. Otherwise it is the greatest partition count among them, which then must not change.
   */
  public DispatchTopology withPartitions(int count) {
    return laidOut(new Layout(layout.inputs(), count, layout.provisioned()));
  }

  /**
   * Names the input topics to read besides {@link Topic#LOAD} and {@link Topic#SYSTEMS}; outputs
   * among them are passed over. Otherwise it reads those of release 0.1.0, so that an upgrade never
   * needs a new topic. All instances must read the same.
   */
  public DispatchTopology withInputs(Collection<Topic> topics) {
    return laidOut(new Layout(Set.copyOf(topics), layout.partitions(), layout.provisioned()));
  }

  /** Says that the topics exist, so that building asks the cluster for their limits. Not API. */
  public DispatchTopology provisioned() {
    return laidOut(new Layout(layout.inputs(), layout.partitions(), true));
  }

  public Topology build() {
    StreamsBuilder builder = new StreamsBuilder();
    addTo(builder);
    return builder.build();
  }

  /**
   * The topology in a Kafka Streams, not yet started, whose threads never wait for the schema
   * registry. The registry must answer during this call. Not API.
   */
  public KafkaStreams toStreams(StreamsConfig config) {
    Codecs codecs = codecs();
    codecs.prepare();
    StreamsBuilder builder = new StreamsBuilder();
    addTo(builder, codecs);
    return new KafkaStreams(
        builder.build(),
        config,
        new ScreenedClients(config.getKafkaClientSupplier(), codecs, PromptCommit.suits(config)));
  }

  /** Adds the dispatcher to a topology of your own. */
  public void addTo(StreamsBuilder builder) {
    addTo(builder, codecs());
  }

  private void addTo(StreamsBuilder builder, Codecs codecs) {
    RecordLimits limits = new RecordLimits(settings, names, layout.provisioned());
    Integer partitions = layout.partitions();
    Intake.Decoders decoders = codecs.decoders();
    Publisher.Encoders encoders = codecs.encoders();
    List<String> inputs =
        Stream.of(Topic.values())
            .filter(Topic::isInput)
            .filter(topic -> topic.isRequired() || layout.inputs().contains(topic))
            .map(names::of)
            .toList();
    Repartitioned<String, byte[]> bySystem =
        Repartitioned.with(Serdes.String(), Serdes.ByteArray()).withName(REPARTITION);
    builder.addStateStore(
        Stores.keyValueStoreBuilder(
                Stores.persistentKeyValueStore(STORE), Serdes.String(), Serdes.ByteArray())
            .withLoggingEnabled(changelogSettings()));
    builder.stream(
            inputs,
            Consumed.with(Serdes.ByteArray(), Serdes.ByteArray())
                .withTimestampExtractor(DispatchTopology::timestamp)
                .withName("inputs"))
        .process(() -> new Intake(decoders, limits.envelopeBytes()), Named.as("intake"))
        .repartition(partitions == null ? bySystem : bySystem.withNumberOfPartitions(partitions))
        .process(
            () ->
                new DispatchProcessor(
                    facilities, (context, now) -> task(context, now, encoders, limits)),
            Named.as("dispatch"),
            STORE)
        .to(
            (key, value, context) -> names.of(value.topic()),
            Outgoing.produced().withName("outputs"));
  }

  private DispatchTopology laidOut(Layout value) {
    return new DispatchTopology(settings, facilities, value);
  }

  /** A store's own settings beat the user's {@code topic.} ones, so those are left out. */
  private Map<String, String> changelogSettings() {
    Map<String, String> own = new HashMap<>(CHANGELOG);
    own.keySet().removeIf(name -> settings.containsKey(StreamsConfig.topicPrefix(name)));
    return own;
  }

  private DispatchTask task(
      ProcessorContext<byte[], Outgoing> context,
      Instant now,
      Publisher.Encoders encoders,
      RecordLimits limits) {
    return new DispatchTask(
        new StoreSection(context.getStateStore(STORE), limits.chunkBytes()),
        new Publisher(context, encoders, names, facilities.listener(), limits),
        facilities,
        now);
  }

  private Codecs codecs() {
    return new Codecs(settings, names, facilities.listener());
  }

  /** The default extractor stops the application at a record that has no timestamp. */
  private static long timestamp(ConsumerRecord<Object, Object> record, long partitionTime) {
    return record.timestamp() < 0 ? System.currentTimeMillis() : record.timestamp();
  }
}
