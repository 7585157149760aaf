package dev.rampline.app.command;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.embedded.EmbeddedCluster;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Lifetime;
import dev.rampline.app.kafka.SettingsFile;
import dev.rampline.model.BadInputException;
import dev.rampline.schemas.RegistryClient;
import dev.rampline.streams.DispatchSettings;
import dev.rampline.streams.TopicNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that say which Kafka cluster a command uses. */
public final class KafkaOptions {
  public static final int KAFKA_PORT = 9092;
  public static final int REGISTRY_PORT = 8081;

  private static final String BROKERS = CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG;

  @Option(
      names = "--bootstrap-server",
      paramLabel = "HOST:PORT",
      scope = ScopeType.INHERIT,
      description = "Brokers of your own cluster, in place of the embedded one.")
  private @Nullable String bootstrapServers;

  @Option(
      names = "--schema-registry",
      paramLabel = "URL",
      scope = ScopeType.INHERIT,
      description = "That cluster's schema registry.")
  private @Nullable String registryUrl;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "A properties file of client settings: TLS, SASL, registry credentials.")
  private @Nullable Path settingsFile;

  @Option(
      names = "--prefix",
      paramLabel = "NAME",
      scope = ScopeType.INHERIT,
      description = "Names the topics, as in NAME.load, and the application id. Default: rampline.")
  private @Nullable String prefix;

  /** Whether the options, or the settings file, name a cluster of the user's own. */
  public boolean namesCluster() {
    Map<String, String> settings = settings();
    return settings.containsKey(BROKERS) || settings.containsKey(RegistryClient.URL);
  }

  /** Connects to the cluster named, or else to where {@code serve} puts its embedded one. */
  public Connection connect() {
    Map<String, String> settings = settings();
    Connection connection =
        Connection.to(
                settings.getOrDefault(BROKERS, "127.0.0.1:" + KAFKA_PORT),
                settings.getOrDefault(RegistryClient.URL, "http://127.0.0.1:" + REGISTRY_PORT))
            .withDefaults(settings);
    ClusterCheck.requireBrokers(connection);
    ClusterCheck.requireRegistry(connection);
    return connection;
  }

  /** Connects to the cluster named, or else starts one in the folder. Port 0 is any free port. */
  public Connection connectOrEmbed(
      Lifetime lifetime, DataFolder folder, int kafkaPort, int registryPort) {
    Map<String, String> settings = settings();
    if (!namesCluster()) {
      return lifetime
          .open(() -> new EmbeddedCluster(folder, kafkaPort, registryPort))
          .connection()
          .withDefaults(settings);
    }
    if (!settings.containsKey(BROKERS) || !settings.containsKey(RegistryClient.URL)) {
      throw new BadInputException(
          "--bootstrap-server and --schema-registry go together: give both, or neither to use the"
              + " embedded ones");
    }
    return connect();
  }

  /** The flags with which another command reaches the same cluster. */
  public List<String> flagsFor(Connection connection) {
    List<String> flags = new ArrayList<>();
    flags.addAll(List.of("--bootstrap-server", connection.bootstrapServers()));
    flags.addAll(List.of("--schema-registry", connection.registryUrl()));
    if (settingsFile != null) {
      flags.addAll(List.of("--kafka-config", settingsFile.toString()));
    }
    flags.addAll(prefixFlags(connection));
    return flags;
  }

  /** The flags with which another command means the same topics. */
  public List<String> prefixFlags(Connection connection) {
    return prefix == null && connection.names().equals(TopicNames.USUAL)
        ? List.of()
        : List.of("--prefix", connection.names().prefix());
  }

  private static String checked(String prefix) {
    try {
      return new TopicNames(prefix).prefix();
    } catch (BadInputException bad) {
      throw bad.within("--prefix");
    }
  }

  private Map<String, String> settings() {
    Map<String, String> settings =
        new HashMap<>(settingsFile == null ? Map.of() : SettingsFile.read(settingsFile));
    if (bootstrapServers != null) {
      settings.put(BROKERS, bootstrapServers);
    }
    if (registryUrl != null) {
      settings.put(RegistryClient.URL, registryUrl);
    }
    if (prefix != null) {
      settings.put(DispatchSettings.PREFIX_CONFIG, checked(prefix));
    }
    try {
      TopicNames.in(settings);
    } catch (BadInputException bad) {
      throw bad.within("--kafka-config");
    }
    return settings;
  }
}
