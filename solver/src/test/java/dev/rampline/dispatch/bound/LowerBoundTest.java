package dev.rampline.dispatch.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Chp;
import dev.rampline.model.Emission;
import dev.rampline.model.Hydro;
import dev.rampline.model.Losses;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Thermal;
import dev.rampline.model.ValvePoint;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Compares the bound with every schedule on a fine grid, in cases small enough to list them all.
 */
class LowerBoundTest {
  private static final int STEPS = 400;

  @Property(seed = "3", tries = 25)
  void noTwoUnitScheduleWithValvePointsZonesAndRampsBeatsTheBound(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Thermal a =
        unit("A", random)
            .withProhibitedZones(List.of(new Range(70, 70 + random.nextDouble(5, 25))));
    Thermal b = unit("B", random);
    double[] load = {random.nextDouble(150, 260), random.nextDouble(150, 260)};
    Case system = Case.builder("pair").add(a, b).series(Series.ofLoad(load)).build();

    double best = Double.POSITIVE_INFINITY;
    for (double first : grid(20, 200)) {
      for (double second : grid(20, 200)) {
        best = Math.min(best, cost(a, first, second) + cost(b, load[0] - first, load[1] - second));
      }
    }

    assertBrackets(system, best);
  }

  @Property(seed = "4", tries = 25)
  void noWayOfSharingWaterWithLossesAndAnIdlePlantBeatsTheBound(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Thermal thermal = unit("A", random).withRamp(Ramp.UNLIMITED);
    double released = random.nextDouble(25, 55);
    Hydro.Output output = new Hydro.Output(-0.002, -0.3, 0.015, 0.6, 5.5, -40);
    Hydro plant =
        new Hydro(
            "H",
            0,
            500,
            60,
            200,
            150,
            150 - released,
            10,
            30,
            0,
            output,
            Hydro.Head.END,
            null,
            0,
            List.of());
    double[] load = {random.nextDouble(90, 180), random.nextDouble(90, 180)};
    Losses losses = new Losses(List.of("A"), List.of(List.of(2e-4)), List.of(0.0), 0);
    Case system =
        Case.builder("river")
            .add(thermal, plant)
            .losses(losses)
            .series(Series.ofLoad(load))
            .build();

    double best = Double.POSITIVE_INFINITY;
    for (double q : grid(Math.max(10, released - 30), Math.min(30, released - 10))) {
      double first = load[0] - Math.max(0, output.at(150 - q, q));
      double second = load[1] - Math.max(0, output.at(150 - released, released - q));
      best = Math.min(best, cost(thermal, beforeLoss(first), beforeLoss(second)));
    }

    assertBrackets(system, best);
  }

  @Property(seed = "5", tries = 25)
  void noPointOfANotchedRegionBeatsTheBound(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Thermal thermal = unit("A", random);
    List<Chp.Point> region =
        List.of(
            new Chp.Point(10, 0),
            new Chp.Point(10, 80),
            new Chp.Point(50, 80),
            new Chp.Point(50, 30),
            new Chp.Point(100, 30),
            new Chp.Point(100, 0));
    Chp chp =
        new Chp(
            "C",
            new Chp.Cost(0, random.nextDouble(5, 20), 0.03, 1, 0.02, 0.01),
            region,
            null,
            Emission.NONE,
            Ramp.UNLIMITED);
    Boiler boiler = new Boiler("B", 0, 100, new Quadratic(0, random.nextDouble(5, 30), 0.04));
    double load = random.nextDouble(120, 210);
    Case system =
        Case.builder("notch")
            .add(thermal, chp, boiler)
            .series(Series.ofLoad(load).withHeatDemand(90))
            .build();

    double best = Double.POSITIVE_INFINITY;
    for (double mw : grid(10, 100)) {
      for (double mwth : grid(0, mw <= 50 ? 80 : 30)) {
        best =
            Math.min(
                best,
                chp.costAt(mw, mwth) + boiler.cost().at(90 - mwth) + thermal.costAt(load - mw));
      }
    }

    assertBrackets(system, best);
  }

  private static void assertBrackets(Case system, double bruteForce) {
    DispatchSearch search =
        DispatchSearch.relaxed(
                Problem.of(system),
                Premises.NONE,
                List.of(),
                new Effort(SolveOptions.DEFAULT, System.nanoTime()))
            .completed(Chance.seeded(1));

    assertThat(search.lowerBound())
        .isFinite()
        .isLessThanOrEqualTo(Math.min(bruteForce, search.cost()) + 1e-4);
    assertThat(search.cost()).isLessThanOrEqualTo(bruteForce * 1.002);
  }

  private static Thermal unit(String id, SplittableRandom random) {
    return Thermal.of(
            id, 20, 200, new Quadratic(100, random.nextDouble(8, 14), random.nextDouble(0, 0.03)))
        .withValvePoint(new ValvePoint(random.nextDouble(50, 200), random.nextDouble(0.04, 0.09)))
        .withRamp(new Ramp(random.nextDouble(60, 80), random.nextDouble(60, 80), null));
  }

  private static double cost(Thermal unit, double first, double second) {
    boolean allowed =
        second - first <= unit.ramp().upMwPerHour()
            && first - second <= unit.ramp().downMwPerHour()
            && allows(unit, first)
            && allows(unit, second);
    return allowed ? unit.costAt(first) + unit.costAt(second) : Double.POSITIVE_INFINITY;
  }

  private static boolean allows(Thermal unit, double mw) {
    return mw >= unit.minMw()
        && mw <= unit.maxMw()
        && unit.prohibitedZones().stream().noneMatch(zone -> zone.min() < mw && mw < zone.max());
  }

  /** Solves P − 0.0002·P² = delivered. */
  private static double beforeLoss(double delivered) {
    return (1 - Math.sqrt(1 - 8e-4 * delivered)) / 4e-4;
  }

  private static double[] grid(double low, double high) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(k -> low + (high - low) * k / STEPS)
        .toArray();
  }
}
