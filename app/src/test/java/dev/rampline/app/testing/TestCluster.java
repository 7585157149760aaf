package dev.rampline.app.testing;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.embedded.EmbeddedBroker;
import dev.rampline.app.embedded.EmbeddedRegistry;
import dev.rampline.app.embedded.Ports;
import dev.rampline.app.kafka.Connection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A real broker and a registry that stand for a user's own, and can each be stopped a while. */
public final class TestCluster implements AutoCloseable {
  private final DataFolder folder;
  private final Map<String, String> brokerSettings;
  private final int kafkaPort;
  private final int registryPort;
  private EmbeddedBroker broker;
  private EmbeddedRegistry registry;

  public TestCluster(Path path) {
    this(path, Map.of());
  }

  public TestCluster(Path path, Map<String, String> brokerSettings) {
    this.folder = DataFolder.lasting(path);
    this.brokerSettings = brokerSettings;
    registryPort = Ports.free();
    startRegistry();
    kafkaPort = Ports.free();
    startBroker();
  }

  public Connection connection() {
    return Connection.to("127.0.0.1:" + kafkaPort, "http://127.0.0.1:" + registryPort);
  }

  public Client client() {
    return new Client(connection());
  }

  /** The flags that point a command at a cluster. */
  public static List<String> flags(Connection connection) {
    return List.of(
        "--bootstrap-server", connection.bootstrapServers(),
        "--schema-registry", connection.registryUrl());
  }

  public void startBroker() {
    broker = new EmbeddedBroker(folder, kafkaPort, brokerSettings);
  }

  public void stopBroker() {
    broker.close();
    broker = null;
  }

  public void startRegistry() {
    registry = new EmbeddedRegistry(folder, registryPort);
  }

  public void stopRegistry() {
    registry.close();
    registry = null;
  }

  @Override
  public void close() {
    if (registry != null) {
      stopRegistry();
    }
    if (broker != null) {
      stopBroker();
    }
    folder.close();
  }
}
