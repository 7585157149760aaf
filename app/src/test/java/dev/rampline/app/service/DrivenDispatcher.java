package dev.rampline.app.service;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.testing.Child;
import dev.rampline.app.testing.Patience;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Solver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;

/**
 * A dispatcher that a test drives through files in a folder, so that it can also be a process of
 * its own: one file holds the time, and while another exists no solve ends.
 */
record DrivenDispatcher(Path folder) {
  /** Runs until it is killed. Its arguments: the folder, data folder, broker and registry. */
  public static void main(String[] arguments) throws InterruptedException {
    Connection connection = Connection.to(arguments[2], arguments[3]);
    new DrivenDispatcher(Path.of(arguments[0]))
        .start(connection, DataFolder.lasting(Path.of(arguments[1])), true);
    Thread.currentThread().join();
  }

  Child startProcess(Connection connection, Path data) {
    return Child.java(
        "-cp",
        Child.CLASSPATH,
        getClass().getName(),
        folder.toString(),
        data.toString(),
        connection.bootstrapServers(),
        connection.registryUrl());
  }

  DispatchRunner start(Connection connection, DataFolder data, boolean holdsSolves) {
    Solver solver =
        (problem, options) -> {
          if (holdsSolves && Files.exists(folder.resolve("hold"))) {
            write("pending", "");
            Patience.await("the test to let it go on")
                .until(() -> !Files.exists(folder.resolve("hold")));
          }
          return new Dispatcher().solve(problem, options);
        };
    return new DispatchRunner(
        connection.withDefaults(
            Map.of(
                "session.timeout.ms",
                "6000",
                "transaction.timeout.ms",
                "10000",
                "num.stream.threads",
                "1")),
        data,
        2,
        new FileClock(folder.resolve("time")),
        topology -> topology.withSolvers(definition -> solver));
  }

  void setTime(Instant time) {
    write("time", time.toString());
  }

  void holdSolves() {
    write("hold", "");
  }

  void awaitPendingSolve() {
    Patience.await("a solve to be pending").until(() -> Files.exists(folder.resolve("pending")));
  }

  void releaseSolves() throws IOException {
    Files.delete(folder.resolve("hold"));
  }

  private void write(String file, String text) {
    try {
      Files.writeString(folder.resolve(file), text);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
