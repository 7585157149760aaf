package dev.rampline.app.testing;

import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.SystemDefinition;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cheap unit that ramps slowly and a dear one that makes up the rest. The cheap one climbs by
 * {@link #RAMP_MW} every hour, so each schedule shows whether the one before it was remembered.
 */
public final class Plant {
  public static final Instant DAY = Instant.parse("2024-06-03T00:00:00Z");
  public static final double INITIAL_MW = 50;
  public static final double RAMP_MW = 5;

  private Plant() {}

  public static Case named(String id) {
    return Case.builder(id)
        .add(
            Thermal.of("cheap", 0, 1000, new Quadratic(0, 10, 0.001))
                .withRamp(Ramp.of(RAMP_MW).withInitialMw(INITIAL_MW)),
            Thermal.of("dear", 0, 1000, new Quadratic(0, 50, 0.001)))
        .series(Series.ofLoad(700))
        .build();
  }

  public static SystemDefinition definition(String id) {
    return definition(named(id));
  }

  public static SystemDefinition definition(Case system) {
    return SystemDefinition.newBuilder()
        .setSystem(system.name())
        .setCaseJson(CaseJson.write(system))
        .setClock(Clock.EVENT)
        .setHorizonHours(3)
        .build();
  }

  public static SystemDefinition live(String id) {
    SystemDefinition live = definition(id);
    live.setClock(Clock.LIVE);
    return live;
  }

  public static double loadMw(int hour) {
    return 800 + hour % 24;
  }

  public static Instant start(int hour) {
    return DAY.plus(Duration.ofHours(hour));
  }

  /** The load of that hour and the next two. */
  public static Forecast forecast(String id, int hour) {
    List<Double> loads = IntStream.range(hour, hour + 3).mapToObj(Plant::loadMw).toList();
    return new Forecast(id, null, start(hour), 60, loads, null, null);
  }
}
