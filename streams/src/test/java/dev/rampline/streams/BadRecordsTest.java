package dev.rampline.streams;

import static dev.rampline.streams.Bench.DAY;
import static dev.rampline.streams.Bench.PAIR;
import static dev.rampline.streams.Bench.definition;
import static dev.rampline.streams.Bench.forecast;
import static dev.rampline.streams.Bench.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.Series;
import dev.rampline.model.Tariff;
import dev.rampline.model.Wind;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.UnitStatus;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class BadRecordsTest {
  private static final Case WINDY =
      PAIR.toBuilder()
          .add(new Wind("W", 90, 0, 3, 12, 25, Tariff.FREE, null))
          .series(Series.ofLoad(150).with(Series.Kind.WIND_SPEED, "W", 0))
          .build();

  @TempDir Path folder;
  @AutoClose Bench bench;

  @BeforeEach
  void defineASystem() {
    bench = new Bench(folder);
    bench.define(definition(WINDY, Clock.EVENT).setAwaitedFeeds(List.of("load")));
  }

  @Test
  void namesTheFieldAndIndexOfABadValueAndKeepsTheLastGoodForecast() {
    bench.send(Topic.WIND_SPEED, wind("W", null, 7.5, 7.5));
    bench.send(Topic.WIND_SPEED, wind("W", null, 5.0, Double.NaN));
    bench.send(Topic.WIND_SPEED, wind("W", null, Double.POSITIVE_INFINITY));
    bench.send(Topic.WIND_SPEED, wind("W", null, 5.0, 5.0, -1.0));
    bench.send(Topic.WIND_SPEED, wind("W", List.of(1.0), 5.0, 5.0));
    bench.send(Topic.WIND_SPEED, wind("W", List.of(-1.0), 5.0));
    bench.send(Topic.WIND_SPEED, wind("W9", null, 5.0));
    bench.send(Topic.HEAT_DEMAND, forecast("pair", DAY, 5.0));
    bench.send(Topic.UNIT_STATUS, new UnitStatus("pair", "A", DAY, null, null, null, 3.0, null));
    bench.send(Topic.LOAD, forecast("pair", DAY, 150.0));

    assertThat(bench.rejections())
        .allMatch(rejection -> rejection.getSystem().equals("pair"))
        .extracting(Rejection::getReason)
        .containsExactly(
            "values[1] is NaN, not a finite number",
            "values[0] is Infinity, not a finite number",
            "values[2] (-1) is below 0",
            "sd has 1 entries, but values has 2",
            "sd[0] (-1) is below 0",
            "source \"W9\" is not a unit that takes wind-speed; did you mean \"W\"?",
            "the system has no unit that makes heat",
            "volume is given, but unit \"A\" has no reservoir");
    assertThat(windMw(bench.schedules().get(0))).isCloseTo(45, within(1e-3));

    bench.send(Topic.WIND_SPEED, wind("W", List.of(0.0), 0.0));
    assertThat(bench.rejections()).isEmpty();
    assertThat(windMw(bench.schedules().get(0))).isCloseTo(0, within(1e-3));
  }

  @Test
  void rejectsEachUnreadableRecordOnceWithItsOffset() {
    byte[] good = OfflineSerde.encode(forecast("pair", DAY, 150.0));
    bench.send(Topic.LOAD, null, good);
    bench.send(Topic.LOAD, null, "{\"load\": 1200}".getBytes(StandardCharsets.UTF_8));
    bench.send(Topic.LOAD, null, Arrays.copyOf(good, 9));
    bench.send(Topic.LOAD, "pair", null);
    bench.send(Topic.LOAD, forecast("pair", hour(1), 150.0));

    List<Rejection> rejections = bench.rejections();
    assertThat(rejections)
        .extracting(Rejection::getTopic, Rejection::getOffset)
        .containsExactly(
            tuple("rampline.load", 1L), tuple("rampline.load", 2L), tuple("rampline.load", 3L));
    assertThat(rejections.get(1).getPayload()).isEqualTo(ByteBuffer.wrap(good, 0, 9));
    assertThat(rejections.get(2).getReason()).isEqualTo("the value is null");
    assertThat(bench.schedules()).extracting(Schedule::getStart).containsExactly(DAY, hour(1));
  }

  @Test
  void waitsForTheRegistryInsteadOfRejecting() {
    OfflineSerde.OUTAGES.set(3);
    bench.send(Topic.LOAD, forecast("pair", DAY, 150.0));

    assertThat(bench.rejections()).isEmpty();
    assertThat(bench.schedules()).hasSize(1);
  }

  @Test
  void rejectsARecordTooLargeToPassOn() {
    List<Double> many = Collections.nCopies(100_000, 1.0);
    bench.send(Topic.LOAD, new Forecast("pair", null, DAY, 5, many, many, null));

    assertThat(bench.rejections())
        .singleElement()
        .extracting(Rejection::getReason)
        .asString()
        .contains("bytes; the limit is");
  }

  @Test
  void rejectsADefinitionUnderAnotherKey() {
    bench.send(Topic.SYSTEMS, "other", OfflineSerde.encode(definition(PAIR, Clock.EVENT).build()));

    assertThat(bench.rejections())
        .extracting(Rejection::getReason)
        .containsExactly("the key, \"other\", must be the system's id");
  }

  @Test
  void rejectsTimesInSecondsOrAtTheEdgeOfWhatARecordCanHold() {
    bench.send(Topic.LOAD, forecast("pair", Instant.ofEpochMilli(Long.MAX_VALUE), 1.0));
    bench.send(Topic.LOAD, forecast("pair", Instant.ofEpochMilli(Long.MIN_VALUE), 1.0));
    bench.send(Topic.LOAD, forecast("pair", Instant.ofEpochMilli(DAY.getEpochSecond()), 1.0));
    bench.define(
        definition(
            PAIR.withSeries(Series.ofLoad(1).withStart(Instant.parse("1970-01-20T00:00:00Z"))),
            Clock.EVENT));

    assertThat(bench.rejections())
        .hasSize(4)
        .allMatch(rejection -> rejection.getReason().contains("not a likely time"));
  }

  private static Forecast wind(String unit, List<Double> sd, Double... values) {
    return new Forecast("pair", unit, DAY, 60, List.of(values), sd, null);
  }

  private static double windMw(Schedule schedule) {
    return schedule.getIntervals().get(0).getPowerMw().get("W");
  }
}
