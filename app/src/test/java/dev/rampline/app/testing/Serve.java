package dev.rampline.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.embedded.Ports;
import dev.rampline.app.kafka.Connection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code rampline serve} in a process of its own, on free ports. Closing kills it. */
public final class Serve implements AutoCloseable {
  private final int httpPort = Ports.free();
  private final Connection connection;
  private final List<String> arguments = new ArrayList<>();
  private Child process;

  private Serve(Path dataDir, Connection connection, List<String> clusterFlags, String... more) {
    this.connection = connection;
    arguments.addAll(
        List.of("serve", "--data-dir", dataDir.toString(), "--http-port", "" + httpPort));
    arguments.addAll(clusterFlags);
    arguments.addAll(List.of(more));
    start();
  }

  /** Starts it on its embedded cluster, and returns once it is healthy. */
  public static Serve embedded(Path dataDir, String... more) {
    int kafka = Ports.free();
    int registry = Ports.free();
    return new Serve(
        dataDir,
        Connection.to("127.0.0.1:" + kafka, "http://127.0.0.1:" + registry),
        List.of("--kafka-port", "" + kafka, "--registry-port", "" + registry),
        more);
  }

  /** Starts it on a cluster that is running, and returns once it is healthy. */
  public static Serve on(Connection cluster, Path dataDir, String... more) {
    return new Serve(dataDir, cluster, TestCluster.flags(cluster), more);
  }

  /** Starts it again with the same arguments. */
  public void restart() {
    process.close();
    start();
  }

  public Connection connection() {
    return connection;
  }

  public Child process() {
    return process;
  }

  public String url() {
    return "http://127.0.0.1:" + httpPort;
  }

  public Http health() {
    return Http.get(url() + "/health");
  }

  /** The value of a series such as {@code rampline_rejections_total{topic="x"}}; NaN if absent. */
  public double metric(String series) {
    return Http.get(url() + "/metrics")
        .body()
        .lines()
        .filter(line -> line.startsWith(series + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
        .findFirst()
        .orElse(Double.NaN);
  }

  @Override
  public void close() {
    process.close();
  }

  private void start() {
    process = Child.rampline(arguments.toArray(String[]::new));
    try {
      Patience.await("serve to be healthy")
          .failFast(() -> assertThat(process.isAlive()).as(process::err).isTrue())
          .until(() -> health().status() == 200);
    } catch (RuntimeException | AssertionError error) {
      close();
      throw error;
    }
  }
}
