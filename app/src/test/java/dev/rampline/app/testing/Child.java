package dev.rampline.app.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process started by a test, with its output kept in files. Closing kills it. */
public final class Child implements AutoCloseable {
  public static final String CLASSPATH = System.getProperty("java.class.path");

  /** Debian's, since that is the one its python3-confluent-kafka is for. */
  private static final String PYTHON = "/usr/bin/python3";

  private final Path out;
  private final Path err;
  private final Process process;

  private Child(List<String> program, String... arguments) {
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of(arguments));
    try {
      out = Files.createTempFile("child", ".out");
      err = Files.createTempFile("child", ".err");
      process =
          new ProcessBuilder(command)
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  public static Child rampline(String... arguments) {
    return new Child(javaWith("-cp", CLASSPATH, "dev.rampline.app.Rampline"), arguments);
  }

  public static Child java(String... arguments) {
    return new Child(javaWith(), arguments);
  }

  public static Child keytool(String... arguments) {
    return new Child(List.of(jdkTool("keytool")), arguments);
  }

  /** Where Confluent's client is missing this skips the test or, under CI, fails it. */
  public static Child python(String... arguments) {
    boolean installed = false;
    if (Files.isExecutable(Path.of(PYTHON))) {
      try (Child probe = new Child(List.of(PYTHON), "-c", "import confluent_kafka.avro")) {
        installed = probe.exitCode() == 0;
      }
    }
    String missing = "needs python3-confluent-kafka, python3-avro and python3-requests";
    assumeTrue(installed || "true".equals(System.getenv("CI")), missing);
    assertThat(installed).as(missing).isTrue();
    return new Child(List.of(PYTHON, "-B", "-u"), arguments);
  }

  /** The same for Node and the examples' packages. */
  public static Child node(String... arguments) {
    boolean installed = Files.isDirectory(Path.of("../examples/node/node_modules"));
    String missing = "needs Node, and `npm ci` in examples/node";
    assumeTrue(installed || "true".equals(System.getenv("CI")), missing);
    assertThat(installed).as(missing).isTrue();
    return new Child(List.of("node"), arguments);
  }

  public String out() {
    return read(out);
  }

  public String err() {
    return read(err);
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  /** Waits for the process to end. */
  public int exitCode() {
    return process
        .onExit()
        .orTimeout(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS)
        .join()
        .exitValue();
  }

  /** Waits for the process to succeed, and returns what it printed. */
  public String result() {
    assertThat(exitCode()).as(this::err).isZero();
    return out();
  }

  /** Sends SIGTERM, and waits. */
  public int terminate() {
    process.destroy();
    return exitCode();
  }

  /** Sends SIGKILL, and waits. */
  public void kill() {
    process.destroyForcibly();
    exitCode();
  }

  @Override
  public void close() {
    kill();
    out.toFile().delete();
    err.toFile().delete();
  }

  private static List<String> javaWith(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(jdkTool("java"), "-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    return command;
  }

  private static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
