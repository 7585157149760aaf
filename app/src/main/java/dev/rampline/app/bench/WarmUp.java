package dev.rampline.app.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Repeats some work until the JVM has compiled it, so that a timing is of the work and not of the
 * JVM. Not API.
 */
public final class WarmUp {
  private static final long ROUND_MILLIS = 250;
  private static final long MOST_MILLIS = 3000;

  /** The JVM has settled once it compiles for less than this share of a round. */
  private static final double SETTLED = 0.1;

  private WarmUp() {}

  public static void by(Supplier<?> work) {
    long begun = millis();
    boolean settled = false;
    while (!settled && millis() - begun < MOST_MILLIS) {
      long roundBegun = millis();
      long compiled = compilingMillis();
      do {
        Objects.requireNonNull(work.get());
      } while (millis() - roundBegun < ROUND_MILLIS);
      settled = compilingMillis() - compiled < SETTLED * (millis() - roundBegun);
    }
  }

  private static long millis() {
    return System.nanoTime() / 1_000_000;
  }

  private static long compilingMillis() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime()
        : 0;
  }
}
