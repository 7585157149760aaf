package dev.rampline.app.kafka;

import dev.rampline.model.BadInputException;
import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.RegistryClient;
import dev.rampline.streams.TopicNames;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;

/** Where a cluster and its schema registry are, how to sign in to them, and clients of both. */
public final class Connection {
  private static final Set<String> CONSUMER_GROUP_SETTINGS =
      Set.of(ConsumerConfig.GROUP_ID_CONFIG, ConsumerConfig.GROUP_INSTANCE_ID_CONFIG);

  private final Map<String, String> settings;
  private final TopicNames names;

  private Connection(Map<String, String> settings) {
    this.settings = Map.copyOf(settings);
    this.names = TopicNames.in(settings);
  }

  public static Connection to(String bootstrapServers, String registryUrl) {
    return new Connection(
        Map.of(
            CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG,
            bootstrapServers,
            RegistryClient.URL,
            registryUrl));
  }

  /** The same connection with more settings. Those it already has stay as they are. */
  public Connection withDefaults(Map<String, String> defaults) {
    Map<String, String> merged = new HashMap<>(defaults);
    merged.putAll(settings);
    return new Connection(merged);
  }

  /** The topics and subjects of the installation that it is for. */
  public TopicNames names() {
    return names;
  }

  /** That of its dispatcher, which is also the name of the dispatcher's consumer group. */
  public String applicationId() {
    return settings.getOrDefault(StreamsConfig.APPLICATION_ID_CONFIG, names.prefix());
  }

  /** What a suggested command needs to mean the same installation: nothing, or " --prefix X". */
  public String prefixFlag() {
    return names.equals(TopicNames.USUAL) ? "" : " --prefix " + names.prefix();
  }

  public String bootstrapServers() {
    return settings.getOrDefault(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, "");
  }

  /** Without any credentials, so it may be shown. */
  public String registryUrl() {
    return settings.getOrDefault(RegistryClient.URL, "").replaceAll("//[^/]*@", "//");
  }

  /** A copy of every setting, secrets included. */
  public Map<String, Object> settings() {
    return new HashMap<>(settings);
  }

  public RegistryClient registry() {
    return configured(() -> new RegistryClient(settings));
  }

  public <T extends SpecificRecord> Serde<T> serde(Class<T> type) {
    return configured(() -> AvroSerdes.forValues(type, settings));
  }

  public Admin admin() {
    return configured(() -> Admin.create(settingsOf(StreamsConfig.ADMIN_CLIENT_PREFIX)));
  }

  /** An idempotent producer of Avro values. */
  public <T extends SpecificRecord> Producer<String, T> producer(Class<T> type) {
    Map<String, Object> all = settingsOf(StreamsConfig.PRODUCER_PREFIX);
    all.remove(ProducerConfig.TRANSACTIONAL_ID_CONFIG);
    all.putIfAbsent(ProducerConfig.LINGER_MS_CONFIG, 0);
    return configured(
        () -> new KafkaProducer<>(all, new StringSerializer(), serde(type).serializer()));
  }

  /** A consumer of committed records that joins no group, so assign it its partitions. */
  KafkaConsumer<byte[], byte[]> consumer() {
    return consumer(Map.of());
  }

  KafkaConsumer<byte[], byte[]> consumer(Map<String, Object> overrides) {
    Map<String, Object> all = settingsOf(StreamsConfig.CONSUMER_PREFIX);
    all.putAll(overrides);
    all.keySet().removeAll(CONSUMER_GROUP_SETTINGS);
    all.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    all.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    all.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    all.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
    return configured(
        () -> new KafkaConsumer<>(all, new ByteArrayDeserializer(), new ByteArrayDeserializer()));
  }

  /** The settings whose names begin so, without that beginning. */
  Map<String, String> under(String beginning) {
    Map<String, String> found = new HashMap<>();
    settings.forEach(
        (name, value) -> {
          if (name.startsWith(beginning)) {
            found.put(name.substring(beginning.length()), value);
          }
        });
    return found;
  }

  /** As in Kafka Streams, {@code producer.acks} beats {@code acks}. */
  private Map<String, Object> settingsOf(String client) {
    Map<String, Object> all = settings();
    all.putAll(under(client));
    return all;
  }

  /** Makes a client. That does not touch the network, so a failure is put down to a setting. */
  public static <T> T configured(Supplier<T> client) {
    try {
      return client.get();
    } catch (KafkaException error) {
      throw new BadInputException("Kafka settings: " + Failures.ofSettings(error));
    }
  }
}
