package dev.rampline.app.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * What this process has used up to a moment, or between two.
 *
 * @param dispatcherCpuMillis of Kafka Streams' threads and its clients', the solver's included
 */
record Usage(
    double wallMillis,
    double processCpuMillis,
    double dispatcherCpuMillis,
    double solverCpuMillis,
    long writtenBytes) {
  private static final String SOLVER_THREAD = "rampline-solver";
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** The dispatcher's threads are its solvers' and those with its client id in their names. */
  static Usage now(String clientId, long solverCpuNanos, long writtenBytes) {
    @SuppressWarnings("deprecation") // Its successor needs Java 19.
    long dispatcherCpuNanos =
        Thread.getAllStackTraces().keySet().stream()
            .filter(
                thread ->
                    thread.getName().contains(clientId) || thread.getName().equals(SOLVER_THREAD))
            .mapToLong(thread -> Math.max(0, THREADS.getThreadCpuTime(thread.getId())))
            .sum();
    return new Usage(
        System.nanoTime() / 1e6,
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() / 1e6,
        dispatcherCpuNanos / 1e6,
        solverCpuNanos / 1e6,
        writtenBytes);
  }

  static long threadCpuNanos() {
    return THREADS.getCurrentThreadCpuTime();
  }

  static long liveHeapBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  Usage since(Usage earlier) {
    return new Usage(
        wallMillis - earlier.wallMillis,
        processCpuMillis - earlier.processCpuMillis,
        dispatcherCpuMillis - earlier.dispatcherCpuMillis,
        solverCpuMillis - earlier.solverCpuMillis,
        writtenBytes - earlier.writtenBytes);
  }
}
