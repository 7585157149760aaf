package dev.rampline.app.embedded;

import dev.rampline.app.kafka.Connection;
import java.util.Map;

/** A broker and a schema registry on 127.0.0.1 that keep their data in one folder. */
public final class EmbeddedCluster implements AutoCloseable {
  private final EmbeddedRegistry registry;
  private final EmbeddedBroker broker;

  /** Starts both. A port of 0 means any free one. Close the cluster before its folder. */
  public EmbeddedCluster(DataFolder folder, int kafkaPort, int registryPort) {
    registry = new EmbeddedRegistry(folder, registryPort);
    try {
      broker = new EmbeddedBroker(folder, kafkaPort, Map.of());
    } catch (RuntimeException error) {
      registry.close();
      throw error;
    }
  }

  public Connection connection() {
    return Connection.to(broker.bootstrapServers(), registry.url());
  }

  @Override
  public void close() {
    registry.close();
    broker.close();
  }
}
