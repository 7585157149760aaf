package dev.rampline.rolling;

import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;

/** Small systems and forecasts for the tests of the rolling step and its rounds. */
public final class Fleets {
  public static final Instant DAY = Instant.parse("2026-06-03T00:00:00Z");

  /** Cheap A ran at 50 MW and ramps 20 MW an hour; dear B follows anything. */
  public static final Case PAIR =
      Case.builder("pair")
          .add(
              thermal("A", 0, 200, 10).withRamp(Ramp.of(20).withInitialMw(50.0)),
              thermal("B", 0, 200, 50))
          .series(Series.ofLoad(150))
          .build();

  private Fleets() {}

  public static Instant hour(double hours) {
    return DAY.plusSeconds(Math.round(hours * 3600));
  }

  public static Thermal thermal(String id, double minMw, double maxMw, double costPerMwh) {
    return Thermal.of(id, minMw, maxMw, new Quadratic(0, costPerMwh, 0));
  }

  /** A plant that gives 1 MW for each unit of discharge, up to 20, from a lake of 0 to 200. */
  public static Hydro hydro(
      String id, double volume, Double finalVolume, String downstream, double delayHours) {
    return new Hydro(
        id,
        0,
        100,
        0,
        200,
        volume,
        finalVolume,
        0,
        20,
        0,
        new Hydro.Output(0, 0, 0, 0, 1, 0),
        Hydro.Head.START,
        downstream,
        delayHours,
        List.of());
  }

  public static Storage battery(
      double mw, double minMwh, double initialMwh, Double finalMwh, double efficiency) {
    return new Storage(
        "S", -mw, mw, 100.0, minMwh, initialMwh, finalMwh, efficiency, efficiency, 0, null);
  }

  public static double[] repeated(double value, int count) {
    return DoubleStream.generate(() -> value).limit(count).toArray();
  }

  /** Hourly values, issued at the gate of their first hour. */
  public static ForecastIssue forecast(String feed, Instant start, double... values) {
    return new ForecastIssue(
        Feed.parse(feed),
        start,
        60,
        DoubleStream.of(values).boxed().toList(),
        List.of(),
        start.minus(Duration.ofMinutes(5)));
  }

  public static UnitReport availability(String unit, Instant time, boolean available) {
    return new UnitReport(unit, time, available, null, null, null, null);
  }

  public static UnitReport metered(String unit, Instant time, double mw) {
    return new UnitReport(unit, time, null, null, mw, null, null);
  }

  public static Interval first(Plan plan) {
    return plan.schedule().intervals().get(0);
  }

  /** A unit's binding power, to a thousandth of a MW. */
  public static double mw(Plan plan, String unit) {
    return Math.rint(1e3 * first(plan).powerMw().get(unit)) / 1e3 + 0.0;
  }
}
