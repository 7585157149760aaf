package dev.rampline.heuristics.encoding;

import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.CaseBuilder;
import dev.rampline.model.Chp;
import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.Weights;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Problems with every kind of unit, and with outages, derates and states that may be hopeless. */
final class RandomProblems {
  private static final int INTERVALS = 8;
  private static final Case RIVER = BuiltInCases.named("htwss-ramp");
  private static final Case HEAT = BuiltInCases.named("chp24-nonconvex");

  private final Random random;

  private RandomProblems(long seed) {
    random = new Random(seed);
  }

  static Problem of(long seed) {
    return new RandomProblems(seed).problem();
  }

  /** One unit whose range is partly or wholly negative, with a zone, outages and changing caps. */
  static Problem ofConsumer(long seed) {
    return new RandomProblems(seed).consumer();
  }

  private Problem consumer() {
    double minMw = between(-150, -20);
    double maxMw = minMw + between(60, 200);
    double zoneMw = between(minMw, maxMw - 40);
    Thermal unit =
        Thermal.of("pump", minMw, maxMw, new Quadratic(0, between(0, 40), 0))
            .withProhibitedZones(List.of(new Range(zoneMw, zoneMw + between(0, 40))))
            .withRamp(new Ramp(between(5, 60), between(5, 60), between(minMw, maxMw)));
    Case system =
        Case.builder("consumer")
            .add(Thermal.of("grid", 0, 500, new Quadratic(0, 20, 0)), unit)
            .series(Series.ofLoad(values(50, 200)).withAvailable("pump", outages()))
            .build();
    List<Double> capsMw =
        Arrays.stream(values(-20, 100)).map(mw -> Math.max(0, mw)).boxed().toList();
    return new Problem(system, List.of(), Map.of(), Map.of("pump", capsMw), 1);
  }

  private List<Boolean> outages() {
    return Stream.generate(() -> random.nextInt(4) > 0).limit(INTERVALS).toList();
  }

  private Problem problem() {
    CaseBuilder builder =
        RIVER.toBuilder()
            .intervalMinutes(random.nextBoolean() ? 60 : 30)
            .objective(new Weights(1, random.nextInt(3), random.nextInt(3), 0, 0))
            .add(HEAT.chp().get(1), HEAT.chp().get(5), HEAT.boilers().get(1))
            .add(new Storage("store", -40, 30, 90.0, 10, between(0, 90), 60.0, 0.9, 0.8, 1, null))
            .update(Thermal.class, this::troubled)
            .update(Chp.class, unit -> unit.withRamp(ramp(unit.maxMw())))
            .update(Hydro.class, this::troubled);
    Case system = builder.series(null).build();
    Map<String, Double> derates = new HashMap<>();
    for (Unit unit : system.powerUnits()) {
      if (random.nextInt(5) == 0) {
        derates.put(unit.id(), random.nextBoolean() ? 0 : between(0, 120));
      }
    }
    List<List<Integer>> cycleEnds = List.of(List.of(), List.of(7), List.of(2, 6));
    return new Problem(
        system.withSeries(series(system)), cycleEnds.get(random.nextInt(3)), derates);
  }

  private Series series(Case system) {
    double level = between(100, 1800);
    Series series =
        Series.ofLoad(values(0.8 * level, level))
            .withHeatDemand(values(0, 260))
            .with(Series.Kind.DRIVING, "store", values(0, 20))
            .with(Series.Kind.WIND_SPEED, "W1", values(0, 28))
            .with(Series.Kind.IRRADIANCE, "S1", values(0, 1000))
            .with(Series.Kind.IRRADIANCE, "S2", new double[INTERVALS]);
    for (Hydro plant : system.hydro()) {
      series = series.with(Series.Kind.INFLOW, plant.id(), values(0, between(1, 40)));
    }
    for (Unit unit : List.of(system.thermal().get(2), system.chp().get(0))) {
      series = series.withAvailable(unit.id(), outages());
    }
    return series;
  }

  private Thermal troubled(Thermal unit) {
    double zoneMw = between(unit.minMw(), unit.maxMw() - 60);
    return unit.withRamp(ramp(unit.maxMw()))
        .withProhibitedZones(List.of(new Range(zoneMw, zoneMw + 50)));
  }

  private Hydro troubled(Hydro plant) {
    return new Hydro(
        plant.id(),
        random.nextInt(3) == 0 ? 40 : 0,
        between(60, 300),
        plant.minVolume(),
        plant.maxVolume(),
        between(plant.minVolume() - 5, plant.maxVolume() + 5),
        plant.finalVolume(),
        plant.minDischarge(),
        plant.maxDischarge(),
        random.nextBoolean() ? 0 : 10,
        plant.output(),
        random.nextBoolean() ? Hydro.Head.START : Hydro.Head.END,
        plant.downstream(),
        plant.downstream() == null ? 0 : random.nextInt(3),
        List.of(between(5, 15)));
  }

  private Ramp ramp(double maxMw) {
    return Ramp.of(between(10, 150)).withInitialMw(between(0, 1.2 * maxMw));
  }

  private double[] values(double least, double most) {
    return random.doubles(INTERVALS, least, most).toArray();
  }

  private double between(double least, double most) {
    return random.nextDouble(least, most);
  }
}
