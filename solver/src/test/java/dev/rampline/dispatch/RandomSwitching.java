package dev.rampline.dispatch;

import dev.rampline.model.Case;
import dev.rampline.model.Chp;
import dev.rampline.model.Commitment;
import dev.rampline.model.CostCurve;
import dev.rampline.model.Generator;
import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;
import dev.rampline.model.ReservePolicy;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.SeriesDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded commitment, cost curves, orders to run and reserve for any case. */
public final class RandomSwitching {
  private final SplittableRandom random;
  private final double hours;

  private RandomSwitching(long seed, double hours) {
    random = new SplittableRandom(~seed);
    this.hours = hours;
  }

  /** The first thermal unit always gets commitment. */
  public static Case in(Case system, long seed) {
    return new RandomSwitching(seed, system.hours()).switched(system);
  }

  private Case switched(Case system) {
    Unit first = system.units().get(0);
    List<Unit> units = system.units().stream().map(unit -> switched(unit, unit == first)).toList();
    Series series = Problem.of(system).series();
    int length = series.length();
    double peakMw = Collections.max(series.load());
    double share = random.nextDouble(0.5, 1);
    series =
        new SeriesDraft(series)
            .put(Input.LOAD, series.load().stream().map(mw -> share * mw).toList())
            .build();
    if (chance(0.6)) {
      series = series.withReserve(random.doubles(length, 0, 0.25 * peakMw).toArray());
    }
    if (chance(0.3)) {
      series =
          series.withMustRun(
              first.id(), IntStream.range(0, length).mapToObj(t -> chance(0.3)).toList());
    }
    return system.toBuilder()
        .units(units)
        .reserve(ReservePolicy.DEFAULT.withCoverLargestUnit(chance(0.25)).withSustainHours(0.5))
        .series(series)
        .build();
  }

  private Unit switched(Unit unit, boolean surely) {
    double mostMw = random.nextDouble(5, 80);
    if (unit instanceof Thermal thermal) {
      Thermal curved = chance(0.4) ? thermal.withCostCurve(curve(thermal)) : thermal;
      Thermal capped = chance(0.3) ? curved.withMaxReserveMw(chance(0.3) ? 0 : mostMw) : curved;
      return surely || chance(0.7) ? capped.withCommitment(commitment(thermal)) : capped;
    }
    if (unit instanceof Chp chp) {
      Chp holding = chance(0.5) ? chp.withMaxReserveMw(mostMw) : chp;
      return chance(0.6) ? holding.withCommitment(commitment(chp)) : holding;
    }
    if (unit instanceof Storage store && chance(0.6)) {
      return store.withMaxReserveMw(mostMw);
    }
    return unit instanceof Hydro plant && chance(0.6) ? plant.withMaxReserveMw(mostMw) : unit;
  }

  private CostCurve curve(Thermal unit) {
    double[] slopes = random.doubles(random.nextInt(1, 5), 10, 45).toArray();
    if (chance(0.7)) {
      Arrays.sort(slopes);
    }
    double stepMw = (unit.maxMw() - unit.minMw()) / slopes.length;
    List<CostCurve.Point> points =
        new ArrayList<>(List.of(new CostCurve.Point(unit.minMw(), unit.costAt(unit.minMw()))));
    for (int k = 1; k <= slopes.length; k++) {
      double mw = k == slopes.length ? unit.maxMw() : unit.minMw() + k * stepMw;
      points.add(new CostCurve.Point(mw, points.get(k - 1).costPerHour() + slopes[k - 1] * stepMw));
    }
    return new CostCurve(points);
  }

  private Commitment commitment(Generator unit) {
    double startCost = random.nextDouble(0, 3000) * hours;
    return new Commitment(
        startCost,
        chance(0.5)
            ? List.of(
                new Commitment.ColdStart(
                    hours * random.nextInt(2, 5), random.nextDouble(0.5, 3) * startCost))
            : List.of(),
        hours * random.nextInt(7) / 2,
        hours * random.nextInt(7) / 2,
        edgeMw(unit),
        edgeMw(unit),
        unit.ramp().initialMw() != null || chance(0.4),
        chance(0.3) ? Double.POSITIVE_INFINITY : hours * random.nextInt(3));
  }

  private double edgeMw(Generator unit) {
    return chance(0.5) ? Double.POSITIVE_INFINITY : unit.minMw() + random.nextInt(3) * 20;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
