package dev.rampline.app.testing;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.embedded.EmbeddedBroker;
import dev.rampline.app.embedded.EmbeddedRegistry;
import dev.rampline.app.kafka.Connection;
import dev.rampline.streams.DispatchSettings;
import java.util.Map;

/**
 * One real cluster for all the tests that keep to a prefix of their own. It has the {@link
 * StrictTopicPolicy}, and stops with the JVM.
 */
public final class SharedCluster {
  private static final Connection CONNECTION = start();

  private SharedCluster() {}

  public static Connection under(String prefix) {
    return CONNECTION.withDefaults(Map.of(DispatchSettings.PREFIX_CONFIG, prefix));
  }

  private static Connection start() {
    DataFolder folder = DataFolder.temporary();
    EmbeddedRegistry registry = new EmbeddedRegistry(folder, 0);
    EmbeddedBroker broker =
        new EmbeddedBroker(
            folder, 0, Map.of("create.topic.policy.class.name", StrictTopicPolicy.class.getName()));
    Runnable stop =
        () -> {
          registry.close();
          broker.close();
          folder.close();
        };
    Runtime.getRuntime().addShutdownHook(new Thread(stop));
    return Connection.to(broker.bootstrapServers(), registry.url());
  }
}
