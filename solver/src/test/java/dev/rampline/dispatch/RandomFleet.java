package dev.rampline.dispatch;

import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Chp;
import dev.rampline.model.Distribution;
import dev.rampline.model.Emission;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Losses;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.Renewable;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Storage;
import dev.rampline.model.Tariff;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.ValvePoint;
import dev.rampline.model.Weights;
import dev.rampline.model.Wind;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded fleet of every kind of unit that is feasible by construction: each unit is first given a
 * run within its limits, and the load, heat demand and targets are then whatever those runs add up
 * to.
 */
public final class RandomFleet {
  public final Case system;

  /** The runs that the case was built round: feasible, and far from optimal. */
  public final List<Interval> witness;

  private final SplittableRandom random;
  private final int length;
  private final double hours;
  private final List<Unit> units = new ArrayList<>();
  private final List<IntervalDraft> drafts;
  private final double[] heatDemand;
  private Series series;

  public RandomFleet(long seed, int unitCount, int length, int intervalMinutes) {
    random = new SplittableRandom(seed);
    this.length = length;
    hours = intervalMinutes / 60.0;
    drafts = Stream.generate(IntervalDraft::new).limit(length).toList();
    heatDemand = new double[length];
    series = Series.ofLoad(new double[length]);
    addThermal();
    while (units.size() < unitCount) {
      switch (random.nextInt(12)) {
        case 0, 1 -> addChp();
        case 2 -> addBoiler();
        case 3 -> addRiver(Math.min(1 + random.nextInt(3), unitCount - units.size()));
        case 4 -> addWind();
        case 5 -> addSolar();
        case 6 -> addStorage();
        default -> addThermal();
      }
    }
    Losses losses = chance(0.4) ? losses() : null;
    double[] load =
        drafts.stream()
            .mapToDouble(
                draft ->
                    draft.get(Attribute.POWER_MW).values().stream().mapToDouble(mw -> mw).sum()
                        - (losses == null ? 0 : losses.at(draft.get(Attribute.POWER_MW))))
            .toArray();
    boolean heated = !drafts.get(0).get(Attribute.HEAT_MWTH).isEmpty();
    Series run =
        new Series(
            null, Series.ofLoad(load).load(), List.of(), series.perUnit(), series.available());
    system =
        Case.builder("random")
            .intervalMinutes(intervalMinutes)
            .objective(chance(0.7) ? Weights.COST : Weights.of(random.nextInt(2), between(0.5, 4)))
            .units(units)
            .losses(losses)
            .series(heated ? run.withHeatDemand(heatDemand) : run)
            .build();
    witness = drafts.stream().map(IntervalDraft::build).toList();
  }

  private void addThermal() {
    String id = id("T");
    // The first unit's minimum is high enough that no store can make the load negative.
    double min = between(units.isEmpty() ? 100 : 20, 150);
    double max = min + between(30, 350);
    double zoneStart = between(min + 2, max - 25);
    List<Range> zones =
        chance(0.3) ? List.of(new Range(zoneStart, zoneStart + between(3, 20))) : List.of();
    Ramp ramp = ramp(max - min);
    int outage = units.isEmpty() || chance(0.85) ? length : random.nextInt(length);
    int back = outage + 1 + random.nextInt(4);
    double initial = chance(0.5) ? min : max;
    double mw = initial;
    for (int t = 0; t < length; t++) {
      double next = t == back ? min : step(mw, ramp, min, max);
      mw = zones.stream().anyMatch(zone -> zone.min() < next && next < zone.max()) ? mw : next;
      drafts.get(t).put(Attribute.POWER_MW, id, t >= outage && t < back ? 0 : mw);
    }
    series =
        series.withAvailable(
            id, IntStream.range(0, length).mapToObj(t -> t < outage || t >= back).toList());
    units.add(
        new Thermal(
            id,
            min,
            max,
            new Quadratic(between(50, 900), between(8, 40), between(0, 0.04)),
            valvePoint(0.7),
            emission(),
            zones,
            chance(0.5) ? ramp.withInitialMw(initial) : ramp));
  }

  private void addChp() {
    String id = id("C");
    double size = between(0.5, 2);
    double[][] corners =
        chance(0.5)
            ? new double[][] {{50, 0}, {40, 60}, {110, 100}, {125, 0}}
            : new double[][] {{50, 0}, {50, 20}, {40, 70}, {110, 120}, {110, 50}, {130, 0}};
    Ramp ramp = ramp(80 * size);
    double mw = 80 * size;
    for (int t = 0; t < length; t++) {
      mw = step(mw, ramp, 50 * size, 110 * size);
      drafts.get(t).put(Attribute.POWER_MW, id, mw);
      addHeat(id, t, between(0, 60 * size));
    }
    Chp.Cost cost =
        new Chp.Cost(
            between(500, 2500),
            between(10, 35),
            between(0.02, 0.1),
            between(0.5, 5),
            between(0.02, 0.04),
            between(0, 0.03));
    units.add(
        new Chp(
            id,
            cost,
            Arrays.stream(corners)
                .map(corner -> new Chp.Point(size * corner[0], size * corner[1]))
                .toList(),
            valvePoint(0.15),
            emission(),
            ramp));
  }

  private void addBoiler() {
    Boiler boiler =
        new Boiler(
            id("B"),
            0,
            between(40, 300),
            new Quadratic(between(100, 900), between(2, 6), between(0, 0.05)));
    IntStream.range(0, length).forEach(t -> addHeat(boiler.id(), t, between(0, boiler.maxMwth())));
    units.add(boiler);
  }

  private void addHeat(String id, int t, double mwth) {
    drafts.get(t).put(Attribute.HEAT_MWTH, id, mwth);
    heatDemand[t] += mwth;
  }

  private void addRiver(int plants) {
    double[] arriving = new double[length];
    for (int k = 0; k < plants; k++) {
      arriving = addHydro(arriving, k + 1 < plants ? "H" + (units.size() + 1) : null);
    }
  }

  /** Returns what reaches the plant downstream. */
  private double[] addHydro(double[] arriving, String downstream) {
    String id = id("H");
    Hydro.Head head = chance(0.5) ? Hydro.Head.START : Hydro.Head.END;
    Hydro.Output output =
        new Hydro.Output(
            -0.002,
            -between(0.25, 0.4),
            0.015,
            between(0.6, 1.1),
            between(5, 12),
            -between(35, 60));
    double maxDischarge = between(15, 30);
    double[] inflow = random.doubles(length, 0, 10).toArray();
    int delay = random.nextInt(3);
    double[] released = new double[length + delay];
    double[] volume = new double[length + 1];
    volume[0] = between(100, 150);
    for (int t = 0; t < length; t++) {
      double wanted = inflow[t] + arriving[t] + (volume[t] - volume[0]) / 10 + between(-4, 4);
      released[t + delay] = Math.max(2, Math.min(maxDischarge, wanted));
      volume[t + 1] = volume[t] + hours * (inflow[t] + arriving[t] - released[t + delay]);
      drafts.get(t).put(Attribute.DISCHARGE, id, released[t + delay]);
      drafts
          .get(t)
          .put(
              Attribute.POWER_MW,
              id,
              Math.max(
                  0, output.at(volume[head == Hydro.Head.END ? t + 1 : t], released[t + delay])));
    }
    series = series.with(Series.Kind.INFLOW, id, inflow);
    double lowest = Math.max(0, Arrays.stream(volume).min().orElseThrow() - between(0, 40));
    double highest = Arrays.stream(volume).max().orElseThrow() + between(0, 40);
    units.add(
        new Hydro(
            id,
            0,
            500,
            lowest,
            highest,
            volume[0],
            chance(0.8) ? volume[length] : null,
            2,
            maxDischarge,
            chance(0.3) ? 5 : 0,
            output,
            head,
            downstream,
            downstream == null ? 0 : delay * hours,
            List.of()));
    return released;
  }

  private void addWind() {
    Wind farm =
        new Wind(
            id("W"),
            between(20, 150),
            0,
            3,
            13,
            25,
            tariff(),
            new Distribution.Weibull(between(1.5, 2.5), between(5, 9)));
    double[] speed = random.doubles(length, 0, 16).toArray();
    Series withoutWeather = series;
    if (chance(0.7)) {
      series = series.with(Series.Kind.WIND_SPEED, farm.id(), speed);
      series =
          chance(0.5)
              ? series.with(
                  Series.Kind.WIND_SPEED_SD, farm.id(), random.doubles(length, 0, 3).toArray())
              : series;
    }
    IntStream.range(0, length)
        .forEach(
            t ->
                drafts
                    .get(t)
                    .put(
                        Attribute.POWER_MW,
                        farm.id(),
                        between(0.5, 1) * farm.availableMw(speed[t])));
    if (farm.ratedMw() < 50) {
      addRenewable(farm, speed, withoutWeather);
    } else {
      units.add(farm);
    }
  }

  /** A small farm comes as its forecast in MW, which takes no further draws. */
  private void addRenewable(Wind farm, double[] speed, Series others) {
    double[] mw = Arrays.stream(speed).map(farm::availableMw).toArray();
    series =
        others
            .with(Series.Kind.GENERATION, farm.id(), mw)
            .with(
                Series.Kind.MUST_TAKE,
                farm.id(),
                Arrays.stream(mw).map(each -> each / 4).toArray());
    units.add(new Renewable(farm.id(), farm.tariff().directCost()));
  }

  private void addSolar() {
    String id = id("S");
    List<Solar.Block> blocks =
        Stream.generate(() -> new Solar.Block(between(5, 30), between(1, 20)))
            .limit(chance(0.4) ? 1 + random.nextInt(6) : 0)
            .toList();
    double ratedMw =
        blocks.isEmpty()
            ? between(20, 150)
            : blocks.stream().mapToDouble(Solar.Block::ratedMw).sum();
    double[] irradiance =
        random.doubles(length, -400, 1000).map(value -> Math.max(0, value)).toArray();
    series = series.with(Series.Kind.IRRADIANCE, id, irradiance);
    if (blocks.isEmpty() && chance(0.5)) {
      series =
          series.with(
              Series.Kind.IRRADIANCE_SD,
              id,
              Arrays.stream(irradiance).map(value -> value / 5).toArray());
    }
    for (int t = 0; t < length; t++) {
      drafts.get(t).put(Attribute.POWER_MW, id, ratedMw * irradiance[t] / 1000);
      if (!blocks.isEmpty()) {
        drafts.get(t).put(Attribute.BLOCKS_ON, id, Collections.nCopies(blocks.size(), true));
      }
    }
    units.add(
        new Solar(
            id,
            ratedMw,
            0,
            1000,
            0,
            0,
            25,
            blocks.isEmpty() ? tariff() : Tariff.FREE,
            null,
            blocks));
  }

  private void addStorage() {
    String id = id("E");
    double mostMw = between(5, 25);
    double capacity = mostMw * between(1, 5);
    Storage.Availability fleet =
        chance(0.3)
            ? new Storage.Availability(mostMw / 2, mostMw / 5, between(0, 20), between(0, 3))
            : null;
    double[] driving =
        random.doubles(length, 0, 0.2 * mostMw).map(mw -> fleet == null ? 0 : mw).toArray();
    double mwh = capacity / 2;
    for (int t = 0; t < length; t++) {
      double stored =
          Math.max(
              -mwh / hours + driving[t],
              Math.min((capacity - mwh) / hours, between(-0.8, 0.8) * mostMw));
      mwh += hours * (stored - driving[t]);
      drafts.get(t).put(Attribute.POWER_MW, id, stored > 0 ? -stored / 0.9 : -stored * 0.95);
    }
    series = series.with(Series.Kind.DRIVING, id, driving);
    units.add(
        new Storage(
            id,
            -mostMw,
            mostMw,
            capacity,
            0,
            capacity / 2,
            Math.max(0, mwh - 1e-9),
            0.9,
            0.95,
            between(0, 3),
            fleet));
  }

  private Losses losses() {
    List<String> ids = drafts.get(0).get(Attribute.POWER_MW).keySet().stream().limit(12).toList();
    List<List<Double>> b =
        ids.stream()
            .map(
                row ->
                    ids.stream()
                        .map(column -> row.equals(column) ? between(3e-5, 6e-5) : 1e-5)
                        .toList())
            .toList();
    return new Losses(ids, b, ids.stream().map(id -> between(-1e-3, 1e-3)).toList(), between(0, 1));
  }

  private double step(double mw, Ramp ramp, double min, double max) {
    double down = Math.min(hours * ramp.downMwPerHour(), mw - min);
    double up = Math.min(hours * ramp.upMwPerHour(), max - mw);
    return mw - down + (down + up) * random.nextDouble();
  }

  private Ramp ramp(double rangeMw) {
    return chance(0.2)
        ? Ramp.UNLIMITED
        : new Ramp(rangeMw * between(0.15, 0.7), rangeMw * between(0.15, 0.7), null);
  }

  private ValvePoint valvePoint(double probability) {
    return chance(probability) ? new ValvePoint(between(50, 450), between(0.03, 0.09)) : null;
  }

  private Emission emission() {
    return new Emission(
        between(30, 300),
        between(-1, 2),
        between(0.005, 0.05),
        between(0, 0.5),
        between(0.005, 0.015));
  }

  private Tariff tariff() {
    return new Tariff(between(0, 15), chance(0.8) ? between(5, 60) : 0, between(0, 5));
  }

  private String id(String kind) {
    return kind + units.size();
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
