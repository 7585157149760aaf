package dev.rampline.app.testing;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.embedded.EmbeddedCluster;
import dev.rampline.app.kafka.Connection;
import dev.rampline.streams.DispatchSettings;
import java.util.Map;

/** One real cluster for all the tests that keep to a prefix of their own. It stops with the JVM. */
public final class SharedCluster {
  private static final Connection CONNECTION = start();

  private SharedCluster() {}

  public static Connection under(String prefix) {
    return CONNECTION.withDefaults(Map.of(DispatchSettings.PREFIX_CONFIG, prefix));
  }

  private static Connection start() {
    DataFolder folder = DataFolder.temporary();
    EmbeddedCluster cluster = new EmbeddedCluster(folder, 0, 0);
    Runnable stop =
        () -> {
          cluster.close();
          folder.close();
        };
    Runtime.getRuntime().addShutdownHook(new Thread(stop));
    return cluster.connection();
  }
}
