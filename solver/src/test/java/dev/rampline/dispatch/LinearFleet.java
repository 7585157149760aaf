package dev.rampline.dispatch;

import static dev.rampline.rolling.Fleets.thermal;

import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Tariff;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/**
 * Seeded small cases with linear costs. Their numbers are multiples of 5, so that loads often land
 * exactly on a limit and many choices tie.
 */
final class LinearFleet {
  private final SplittableRandom random;
  private final int length;
  private final List<Unit> units = new ArrayList<>();
  private Series series;
  private double leastMw;
  private double mostMw;

  private LinearFleet(long seed, int length) {
    random = new SplittableRandom(seed);
    this.length = length;
    series = Series.ofLoad(new double[length]);
  }

  /** A linear program: stores are lossless. Load and heat sometimes exceed the fleet. */
  static Case convex(long seed, int length) {
    LinearFleet fleet = new LinearFleet(seed, length);
    fleet.addThermal(0);
    if (fleet.chance(0.5)) {
      fleet.addWind(0);
    }
    for (int i = fleet.random.nextInt(3); i > 0; i--) {
      fleet.addStore(1);
    }
    if (fleet.chance(0.4)) {
      fleet.addHeat();
    }
    return fleet.withLoadUpTo(1.05);
  }

  /** Must-run plant, wind that pays to be curtailed and a low load, so that prices go negative. */
  static Case glutted(long seed, int stores, int length) {
    LinearFleet fleet = new LinearFleet(seed, length);
    fleet.addThermal(fleet.round(20, 60));
    fleet.addWind(fleet.round(5, 50));
    for (int i = 0; i < stores; i++) {
      fleet.addStore(fleet.oneOf(0.8, 0.9, 0.95));
    }
    return fleet.withLoadUpTo(0.35);
  }

  /** A farm that has a tenth of its rating for each m/s up to 10. */
  static Wind wind(double ratedMw, double penaltyCost) {
    return new Wind("W", ratedMw, 0, 0, 10, 25, new Tariff(0, 0, penaltyCost), null);
  }

  private void addThermal(double mustRunMw) {
    int count = 1 + random.nextInt(3);
    for (int i = 0; i < count; i++) {
      double min = i == 0 ? mustRunMw : chance(0.3) ? round(10, 30) : 0;
      double max = min + round(20, 80);
      Ramp ramp = new Ramp(round(5, 30), round(5, 30), chance(0.5) ? round(min, max) : null);
      units.add(
          thermal("G" + i, min, max, round(10, 90)).withRamp(chance(0.5) ? ramp : Ramp.UNLIMITED));
      leastMw += min;
      mostMw += max;
    }
  }

  private void addWind(double penaltyCost) {
    units.add(wind(2 * round(20, 70), penaltyCost));
    series = series.with(Series.Kind.WIND_SPEED, "W", each(() -> oneOf(0, 5, 5, 10)));
  }

  /** Driving takes less than the store can charge, and so no target is out of reach. */
  private void addStore(double efficiency) {
    String id = "S" + units.size();
    double mw = round(10, 40);
    double capacity = mw * oneOf(1, 2, 4);
    double initial = capacity * oneOf(0, 0.5, 1);
    units.add(
        new Storage(
            id,
            -mw,
            mw * oneOf(1, 1, 0.5),
            capacity,
            0,
            initial,
            chance(0.3) ? initial : null,
            efficiency,
            efficiency,
            oneOf(0, 0, 2),
            null));
    if (efficiency < 1 && chance(0.3)) {
      series = series.with(Series.Kind.DRIVING, id, each(() -> oneOf(0, 0, 5)));
    }
  }

  private void addHeat() {
    for (String id : List.of("B0", "B1")) {
      units.add(new Boiler(id, 0, round(10, 25), new Quadratic(0, round(10, 40), 0)));
    }
    series = series.withHeatDemand(each(() -> round(0, 40)));
  }

  private Case withLoadUpTo(double shareOfRange) {
    double peakMw = leastMw + shareOfRange * (mostMw - leastMw);
    Series load = Series.ofLoad(each(() -> round(Math.max(5, leastMw - 10), peakMw)));
    return Case.builder("linear")
        .intervalMinutes((int) oneOf(60, 60, 30))
        .units(units)
        .series(new Series(null, load.load(), series.heatDemand(), series.perUnit(), Map.of()))
        .build();
  }

  private double[] each(DoubleSupplier value) {
    return DoubleStream.generate(value).limit(length).toArray();
  }

  private double round(double low, double high) {
    return 5 * Math.rint((low + (high - low) * random.nextDouble()) / 5);
  }

  private double oneOf(double... values) {
    return values[random.nextInt(values.length)];
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
