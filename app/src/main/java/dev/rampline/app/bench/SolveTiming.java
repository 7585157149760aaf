package dev.rampline.app.bench;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.RollingStep;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * How the default solver does on a case, warm and on one thread. Not API.
 *
 * @param heapMegabytes how far the heap in use rises during one solve, garbage included
 */
public record SolveTiming(Schedule schedule, double medianMillis, double heapMegabytes) {
  private static final Solver SOLVER = new Dispatcher();
  private static final double MEASURED_MILLIS = 400;
  private static final int LEAST_RUNS = 3;

  public static SolveTiming of(Case system) {
    double medianMillis = medianMillis(() -> SOLVER.solve(system));
    List<MemoryPoolMXBean> pools =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    System.gc();
    pools.forEach(MemoryPoolMXBean::resetPeakUsage);
    long before = peakBytes(pools);
    Schedule schedule = SOLVER.solve(system);
    return new SolveTiming(schedule, medianMillis, (peakBytes(pools) - before) / 1e6);
  }

  /**
   * The time of a plan one hour on from the last plan, over that of the same plan from nothing. NaN
   * for a case of one interval.
   */
  public static double replanShare(Case system) {
    Series series = Problem.of(system).series();
    if (series.length() == 1) {
      return Double.NaN;
    }
    RollingStep step =
        RollingStep.of(system, SOLVER)
            .withHorizonHours(
                Math.min(RollingStep.MAX_HORIZON_HOURS, series.length() * system.hours()));
    PlantState state =
        PlantState.at(
            step.timeline().ceiling(Objects.requireNonNullElse(series.start(), Instant.EPOCH)));
    for (int minutes = 0; minutes < 60; minutes += system.intervalMinutes()) {
      state = step.plan(state, Outlook.EMPTY).next();
    }
    Problem problem = step.plan(state, Outlook.EMPTY).problem();
    SolveOptions warm = SolveOptions.DEFAULT.withWarmStart(state.plan());
    return medianMillis(() -> SOLVER.solve(problem, warm))
        / medianMillis(() -> SOLVER.solve(problem, SolveOptions.DEFAULT));
  }

  private static double medianMillis(Supplier<Schedule> solve) {
    WarmUp.by(solve);
    DescriptiveStatistics times = new DescriptiveStatistics();
    for (double spent = 0; times.getN() < LEAST_RUNS || spent < MEASURED_MILLIS; ) {
      double millis = solve.get().solveMillis();
      times.addValue(millis);
      spent += millis;
    }
    return times.getPercentile(50);
  }

  private static long peakBytes(List<MemoryPoolMXBean> pools) {
    return pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
  }
}
