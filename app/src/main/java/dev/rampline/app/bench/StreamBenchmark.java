package dev.rampline.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rampline.app.kafka.Lifetime;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Thermal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Measures the way from a forecast to its committed schedule, through a real broker. Not API. */
public final class StreamBenchmark {
  private static final int WARM_UP_ROUNDS = 40;
  private static final int LATENCY_ROUNDS = 200;
  private static final Duration WARM_UP = Duration.ofSeconds(12);
  private static final Duration THROUGHPUT_RUN = Duration.ofSeconds(5);

  private final Rig rig;
  private final PrintWriter out;

  private StreamBenchmark(Rig rig, PrintWriter out) {
    this.rig = rig;
    this.out = out;
  }

  /** Prints its own two tables and that of the HTTP API, in about two minutes. */
  public static void run(PrintWriter out) {
    runInOwnJvm(StreamBenchmark.class, out);
    runInOwnJvm(HttpBenchmark.class, out);
  }

  private static void runInOwnJvm(Class<?> benchmark, PrintWriter out) {
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                benchmark.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    try (Lifetime lifetime = new Lifetime()) {
      Process process = command.start();
      lifetime.open(() -> process::destroy);
      try (BufferedReader lines = process.inputReader(UTF_8)) {
        lines.lines().forEach(out::println);
      }
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("the stream benchmark failed");
      }
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  public static void main(String[] arguments) {
    try (Lifetime lifetime = new Lifetime();
        Rig rig = new Rig(lifetime)) {
      new StreamBenchmark(rig, new PrintWriter(System.out, true, UTF_8)).printAll();
    }
  }

  private void printAll() {
    Case valvePoints = BuiltInCases.named("deed10");
    // A quick solve, so that the stream's own share of the work shows.
    Case convex =
        valvePoints.toBuilder().update(Thermal.class, unit -> unit.withValvePoint(null)).build();
    dispatchFor(WARM_UP, rig.fleet(convex, 100));

    out.println("From a round's forecast to its committed schedule, deed10, in ms");
    out.printf("%-28s %8s %8s%n", LATENCY_ROUNDS + " rounds", "median", "p99");
    Rig.Fleet one = rig.fleet(valvePoints, 1);
    printLatency(one);
    printLatencyBesideSlowSolve(one, valvePoints);

    out.println();
    out.println("Throughput in a 1 GB heap, deed10 without valve points; CPU in ms a dispatch");
    out.printf(
        "%7s %12s %7s %11s %17s %10s %8s%n",
        "systems",
        "dispatches/s",
        "solver",
        "dispatcher",
        "broker, JIT, rest",
        "written KB",
        "heap MB");
    for (int systems : List.of(10, 100, 1000)) {
      printThroughput(rig.fleet(convex, systems));
    }
  }

  private void printLatency(Rig.Fleet one) {
    DescriptiveStatistics whole = new DescriptiveStatistics(LATENCY_ROUNDS);
    DescriptiveStatistics solve = new DescriptiveStatistics(LATENCY_ROUNDS);
    DescriptiveStatistics rest = new DescriptiveStatistics(LATENCY_ROUNDS);
    for (int round = 0; round < WARM_UP_ROUNDS + LATENCY_ROUNDS; round++) {
      long sent = System.nanoTime();
      double solveMillis = one.dispatchRound();
      double millis = (System.nanoTime() - sent) / 1e6;
      whole.addValue(millis);
      solve.addValue(solveMillis);
      rest.addValue(millis - solveMillis);
    }
    printPercentiles("in all", whole);
    printPercentiles("solve", solve);
    printPercentiles("all but solve", rest);
  }

  private void printLatencyBesideSlowSolve(Rig.Fleet one, Case slow) {
    rig.startSlowSolve(slow, one);
    long began = System.nanoTime();
    DescriptiveStatistics whole = new DescriptiveStatistics();
    while (!rig.isSlowSolveOver()) {
      long sent = System.nanoTime();
      one.dispatchRound();
      whole.addValue((System.nanoTime() - sent) / 1e6);
    }
    long seconds = Math.round((System.nanoTime() - began) / 1e9);
    printPercentiles("in all, beside a " + seconds + " s solve", whole);
  }

  private void printPercentiles(String label, DescriptiveStatistics millis) {
    out.printf(
        Locale.ROOT,
        "%-28s %8.1f %8.1f%n",
        label,
        millis.getPercentile(50),
        millis.getPercentile(99));
  }

  private void printThroughput(Rig.Fleet fleet) {
    fleet.dispatchRound(); // The first also reads each system's definition.
    Usage before = rig.usage();
    int dispatches = dispatchFor(THROUGHPUT_RUN, fleet);
    Usage used = rig.usage().since(before);
    out.printf(
        Locale.ROOT,
        "%7d %12.0f %7.1f %11.1f %17.1f %10.1f %8.0f%n",
        fleet.size(),
        dispatches / (used.wallMillis() / 1e3),
        used.solverCpuMillis() / dispatches,
        (used.dispatcherCpuMillis() - used.solverCpuMillis()) / dispatches,
        (used.processCpuMillis() - used.dispatcherCpuMillis()) / dispatches,
        used.writtenBytes() / 1e3 / dispatches,
        Usage.liveHeapBytes() / 1e6);
  }

  private static int dispatchFor(Duration duration, Rig.Fleet fleet) {
    long end = System.nanoTime() + duration.toNanos();
    int dispatches = 0;
    while (System.nanoTime() - end < 0) {
      fleet.dispatchRound();
      dispatches += fleet.size();
    }
    return dispatches;
  }
}
