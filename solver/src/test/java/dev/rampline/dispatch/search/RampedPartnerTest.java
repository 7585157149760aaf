package dev.rampline.dispatch.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.model.ValvePoint;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A stepped unit beside a convex one, whose ramp limit decides which jumps are possible. */
class RampedPartnerTest {
  private static final int LENGTH = 6;

  @Test
  void noRunOfWholeMegawattsIsCheaper() {
    int compared = 0;
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Thermal convex =
          Thermal.of("convex", 10, 140, new Quadratic(0, random.nextDouble(15, 19), 0.02))
              .withRamp(Ramp.of(random.nextInt(15, 35)));
      int zone = random.nextInt(70, 130);
      Thermal stepped =
          Thermal.of("stepped", 50, 210, new Quadratic(0, 16, 0.02))
              .withValvePoint(new ValvePoint(random.nextDouble(40, 150), 0.05))
              .withProhibitedZones(List.of(new Range(zone, zone + random.nextInt(20, 50))))
              .withRamp(Ramp.of(60));
      double[] load = random.ints(LENGTH, 180, 245).asDoubleStream().toArray();
      double best = cheapestWholeMegawatts(stepped, convex, load);

      Schedule schedule =
          new Dispatcher()
              .solve(Case.builder("pair").add(convex, stepped).series(Series.ofLoad(load)).build());

      assertThat(schedule.objective()).as("seed %d", seed).isLessThanOrEqualTo(best * (1 + 1e-7));
      compared += Double.isFinite(best) ? 1 : 0;
    }
    assertThat(compared).isGreaterThan(50);
  }

  private static double cheapestWholeMegawatts(Thermal stepped, Thermal convex, double[] load) {
    double[] before = new double[(int) stepped.maxMw() + 1];
    for (int t = 0; t < load.length; t++) {
      double[] now = new double[before.length];
      Arrays.fill(now, Double.POSITIVE_INFINITY);
      for (int mw = 0; mw < now.length; mw++) {
        double cost = costOf(stepped, mw) + costOf(convex, load[t] - mw);
        for (int from = 0; from < before.length; from++) {
          boolean reached =
              t == 0
                  || (Math.abs(mw - from) <= stepped.ramp().upMwPerHour()
                      && Math.abs(load[t] - load[t - 1] - mw + from)
                          <= convex.ramp().upMwPerHour());
          now[mw] = reached ? Math.min(now[mw], before[from] + cost) : now[mw];
        }
      }
      before = now;
    }
    return Arrays.stream(before).min().orElseThrow();
  }

  private static double costOf(Thermal unit, double mw) {
    boolean allowed =
        mw >= unit.minMw()
            && mw <= unit.maxMw()
            && unit.prohibitedZones().stream().noneMatch(z -> z.min() < mw && mw < z.max());
    return allowed ? unit.costAt(mw) : Double.POSITIVE_INFINITY;
  }
}
