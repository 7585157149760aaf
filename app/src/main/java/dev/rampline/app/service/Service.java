package dev.rampline.app.service;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.SystemsSweeper;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.InstantSource;
import java.util.Optional;

/** One instance of the dispatcher, with its health and its metrics. */
public final class Service implements AutoCloseable {
  private final SystemsSweeper sweeper;
  private final Metrics metrics;
  private final DispatchRunner runner;

  /** Starts dispatching. Topics that do not exist yet get the given number of partitions. */
  public Service(Connection connection, DataFolder folder, int partitions) {
    this(connection, folder, partitions, InstantSource.system());
  }

  /** The same, with the clock that closes live gates. */
  public Service(Connection connection, DataFolder folder, int partitions, InstantSource clock) {
    metrics = new Metrics(connection.names());
    runner =
        new DispatchRunner(
            connection, folder, partitions, clock, topology -> topology.withListener(metrics));
    sweeper = new SystemsSweeper(connection);
    metrics.gauge("rampline.healthy", "1 while dispatching", () -> trouble().isEmpty() ? 1 : 0);
    metrics.gauge(
        "rampline.backlog.records",
        "Input that has yet to reach its system",
        runner::backlogRecords);
  }

  /** Why this instance is not dispatching just now; empty if it is. */
  public Optional<String> trouble() {
    if (!runner.reachesBroker()) {
      return Optional.of("cannot reach the Kafka broker");
    }
    if (metrics.isWaitingForRegistry()) {
      return Optional.of("records are waiting for the schema registry");
    }
    return runner.isDispatching()
        ? Optional.empty()
        : Optional.of("joining the other instances and restoring state");
  }

  /** Throws the cause if the dispatcher has failed for good. */
  public void requireAlive() {
    runner.requireAlive();
  }

  public void addRoutes(JavalinConfig http) {
    http.routes.get("/health", this::health);
    http.routes.head("/health", this::health);
    http.routes.get(
        "/metrics",
        request ->
            request
                .contentType("text/plain; version=0.0.4; charset=utf-8")
                .result(metrics.scrape()));
  }

  @Override
  public void close() {
    runner.close();
    sweeper.close();
  }

  private void health(Context request) {
    Optional<String> trouble = trouble();
    request
        .status(trouble.isEmpty() ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .result(trouble.orElse("dispatching") + "\n");
  }
}
