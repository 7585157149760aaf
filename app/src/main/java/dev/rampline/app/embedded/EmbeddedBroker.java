package dev.rampline.app.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rampline.app.kafka.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** Apache Kafka itself, as one KRaft node that listens on the loopback address. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final int NODE_ID = 1;

  private final KafkaRaftServer server;
  private final int port;

  /**
   * Starts the broker, and returns once it serves requests.
   *
   * @param overrides broker settings; the clients' listener is named CLIENT
   */
  public EmbeddedBroker(DataFolder folder, int port, Map<String, String> overrides) {
    this.port = Ports.requireFree(Ports.LOOPBACK, port, "--kafka-port");
    try {
      Properties settings = settings(folder, this.port);
      settings.putAll(overrides);
      formatOnce(folder.brokerLogs());
      server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
    } catch (Exception error) {
      throw notStarted(error);
    }
    try {
      server.startup();
    } catch (RuntimeException error) {
      close();
      throw notStarted(error);
    }
  }

  public String bootstrapServers() {
    return Ports.LOOPBACK + ":" + port;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }

  private static Properties settings(DataFolder folder, int port) throws IOException {
    Properties settings = new Properties();
    try (InputStream in = EmbeddedBroker.class.getResourceAsStream("broker.properties")) {
      settings.load(Objects.requireNonNull(in));
    }
    String controller = Ports.LOOPBACK + ":" + Ports.free();
    settings.put("node.id", String.valueOf(NODE_ID));
    settings.put("log.dir", folder.brokerLogs().toString());
    settings.put("controller.quorum.voters", NODE_ID + "@" + controller);
    settings.put(
        "listeners", "CLIENT://" + Ports.LOOPBACK + ":" + port + ",CONTROLLER://" + controller);
    if (folder.isTemporary()) {
      // What only serves a restart is left out: flushes, a short session, an orderly hand-over.
      settings.remove("log.flush.interval.ms");
      settings.remove("log.flush.scheduler.interval.ms");
      settings.remove("broker.session.timeout.ms");
      settings.put("controlled.shutdown.enable", "false");
    }
    return settings;
  }

  private static void formatOnce(Path logs) throws Exception {
    if (Files.exists(logs.resolve("meta.properties"))) {
      return;
    }
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setNodeId(NODE_ID)
        .setClusterId(Uuid.randomUuid().toString())
        .setControllerListenerName("CONTROLLER")
        .setMetadataLogDirectory(logs.toString())
        .addDirectory(logs.toString())
        .run();
  }

  private static IllegalStateException notStarted(Exception error) {
    return new IllegalStateException(
        "the embedded Kafka broker did not start: " + Failures.describe(error), error);
  }
}
