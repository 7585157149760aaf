package dev.rampline.app.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.app.command.FeedOptions;
import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.testing.Site;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.Case;
import dev.rampline.model.Distribution;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Renewable;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Tariff;
import dev.rampline.model.Thermal;
import dev.rampline.model.Wind;
import dev.rampline.rolling.Feed;
import dev.rampline.schemas.Forecast;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SimulationTest {
  private static final Instant DAY = Instant.parse("2026-06-03T00:00:00Z");
  private static final Feed WIND = Feed.parse("wind-speed/W");
  private static final Case SYSTEM =
      Case.builder("small")
          .add(Thermal.of("T", 0, 500, new Quadratic(0, 10, 0.01)))
          .add(
              new Wind("W", 40, 0, 3, 12, 25, new Tariff(0, 40, 5), new Distribution.Weibull(2, 8)))
          .series(Series.ofLoad(100, 200, 300))
          .build();

  @TempDir Path folder;

  @Test
  void sendsOnlyTheCasesOwnSeriesWithoutForecastErrors() {
    Simulation simulation = simulation(SYSTEM, null, List.of(), List.of());

    assertThat(simulation.forecasts(1, "id"))
        .containsExactly(
            entry(
                Feed.LOAD,
                new Forecast(
                    "id", null, DAY.plusSeconds(3600), 60, List.of(200.0, 300.0), null, null)));
  }

  @Test
  void generationHasErrorsAndNoMoreThanItMustBeTaken() {
    Series series =
        Series.ofLoad(100)
            .with(Series.Kind.GENERATION, "R", 30)
            .with(Series.Kind.MUST_TAKE, "R", 30);
    Case system = SYSTEM.toBuilder().add(new Renewable("R", 0)).series(series).build();

    Map<Feed, Forecast> sent =
        new Simulation(Scenario.of(system, DAY, 2, 30, 1)).forecasts(0, "id");

    List<Double> generation = sent.get(Feed.parse("generation/R")).getValues();
    assertThat(generation).anyMatch(mw -> mw < 30);
    assertThat(sent.get(Feed.parse("must-take/R")).getValues())
        .isEqualTo(generation.stream().map(mw -> Math.min(30, mw)).toList());
  }

  @Test
  void makesErrorsAsLargeAsItDeclaresAndLargerFurtherAhead() {
    Case flat = SYSTEM.withSeries(Series.ofLoad(100));
    Simulation year = new Simulation(Scenario.of(flat, DAY, 365, 10, 1));
    List<Forecast> issues =
        IntStream.range(0, 8700)
            .mapToObj(round -> year.forecasts(round, "id").get(Feed.LOAD))
            .toList();

    assertThat(issues)
        .allMatch(issue -> issue.getValues().get(0) == 100 && issue.getSd().get(0) == 0);
    assertThat(issues.get(0).getSd()).isSorted();
    assertThat(issues.get(0).getSd().get(23)).isCloseTo(10, within(0.1));
    for (int lead : new int[] {1, 23}) {
      double meanSquare =
          issues.stream()
              .mapToDouble(issue -> Math.pow(issue.getValues().get(lead) - 100, 2))
              .average()
              .orElseThrow();
      assertThat(Math.sqrt(meanSquare) / issues.get(0).getSd().get(lead))
          .isCloseTo(1, within(0.12));
    }
    double neighbours =
        issues.stream()
            .mapToDouble(issue -> Math.abs(issue.getValues().get(23) - issue.getValues().get(22)))
            .average()
            .orElseThrow();
    assertThat(neighbours).isLessThan(4);
  }

  @Test
  void drawsWeatherFromAUnitsDistributionTheSameForASeed() {
    List<Double> speeds = new Simulation(Scenario.of(SYSTEM, DAY, 365, 10, 1)).actual(WIND);

    assertThat(speeds.stream().mapToDouble(speed -> speed).average().orElseThrow())
        .isCloseTo(8 * Math.sqrt(Math.PI) / 2, within(0.5));
    assertThat(new Simulation(Scenario.of(SYSTEM, DAY, 365, 10, 1)).actual(WIND)).isEqualTo(speeds);
    assertThat(new Simulation(Scenario.of(SYSTEM, DAY, 365, 10, 2)).actual(WIND))
        .isNotEqualTo(speeds);
  }

  @Test
  void plansOnForecastsAndRunsOnActualsWhereThereAreAny() throws IOException {
    String actuals =
        file(
            "time,kind,source,value",
            "2020-01-05T00:00:00Z,load,,110",
            "2020-01-05T01:00:00Z,load,,210",
            "2020-01-05T01:00:00Z,windSpeed,W,9",
            "2020-01-05T02:00:00Z,windSpeed,W,4");
    Simulation simulation = simulation(SYSTEM, null, List.of(), List.of(actuals));
    Series realized = simulation.realized().series();

    assertThat(simulation.forecasts(0, "id").get(Feed.LOAD).getValues())
        .containsExactly(110.0, 200.0, 300.0);
    assertThat(realized.start()).isEqualTo("2020-01-05T00:00:00Z");
    assertThat(realized.load()).containsExactly(110.0, 210.0, 300.0);
    assertThat(WIND.valuesIn(realized)).endsWith(9.0, 4.0);
    assertThat(WIND.sdIn(realized)).map(sd -> sd > 0).containsExactly(true, false, false);
  }

  @Test
  void takesItsSpanFromAFileAndFillsItsGapsFromTheCase() throws IOException {
    String load =
        file(
            "time,north MW,south MW",
            "2020-01-05T01:00Z,1,11",
            "2020-01-05T02:00Z,2,12",
            "2020-01-05T03:00Z,,",
            "2020-01-05T04:00Z,4,14");
    Simulation simulation =
        simulation(SYSTEM, null, List.of("load=" + load + "#south MW"), List.of());

    assertThat(simulation.span().start()).isEqualTo("2020-01-05T01:00:00Z");
    assertThat(simulation.actual(Feed.LOAD)).containsExactly(11.0, 12.0, 100.0, 14.0);
  }

  @Test
  void refusesActualsForAnotherTimeOrUnit() throws IOException {
    Case dated = SYSTEM.withSeries(SYSTEM.series().withStart(DAY));
    String lastYear =
        file(
            "time,kind,source,value",
            "2025-06-03T00:00:00Z,load,,1",
            "2025-06-03T01:00:00Z,load,,1");
    String stranger =
        file(
            "time,kind,source,value",
            "2026-06-03T00:00:00Z,windSpeed,X7,1",
            "2026-06-03T01:00:00Z,windSpeed,X7,1");

    assertThatThrownBy(() -> simulation(dated, null, List.of(), List.of(lastYear)))
        .hasMessageContainingAll(lastYear, "but the replay from 2026-06-03");
    assertThatThrownBy(() -> simulation(dated, null, List.of(), List.of(stranger)))
        .hasMessageContainingAll(stranger, "\"X7\" is not a unit");
  }

  @Test
  void leavesNoTargetOnACycleThatIsCutShort() {
    Case fiveHours =
        SYSTEM.toBuilder()
            .add(new Storage("S", -5, 5, 20.0, 0, 10, 10.0, 1, 1, 0, null))
            .series(Series.ofLoad(1, 2, 3, 4, 5))
            .build();

    assertThat(
            simulation(fiveHours, 5, List.of(), List.of()).realized().storage().get(0).finalMwh())
        .isEqualTo(10);
    assertThat(
            simulation(fiveHours, 1, List.of(), List.of()).realized().storage().get(0).finalMwh())
        .isNull();
  }

  @Test
  void accountsForALongRunInBlocksAsTheEvaluatorDoesInOne() {
    Case system =
        SYSTEM.toBuilder()
            .update(Thermal.class, unit -> unit.withRamp(Ramp.of(150)))
            .add(new Storage("S", -60, 60, 200.0, 0, 100, 100.0, 0.9, 0.9, 0, null))
            .build();
    Simulation simulation = new Simulation(Scenario.of(system, DAY, 16, 5, 1));
    Account account = Hindsight.of(simulation, new Dispatcher(), true);
    Evaluation whole = Evaluator.evaluate(Problem.of(simulation.realized()), account.intervals());

    assertThat(whole.violations()).isEmpty();
    assertThat(account.objective()).isCloseTo(whole.objective(), within(1e-4));
  }

  @Test
  void pricesComeFromTheCaseOrAFileAndHaveNoSimulatedError() throws IOException {
    Feed price = Feed.parse("import-price/<i>grid");
    String prices =
        file(
            "time,kind,source,value",
            "2020-01-06T00:00:00Z,importPrice,,-20",
            "2020-01-06T01:00:00Z,importPrice,,70");

    assertThat(
            new Simulation(Scenario.of(Site.CASE, DAY, 1, 30, 1))
                .forecasts(0, "id")
                .get(price)
                .getValues())
        .startsWith(-10.0, 100.0, 50.0, -10.0);
    assertThat(simulation(Site.CASE, null, List.of(), List.of(prices)).actual(price))
        .containsExactly(-20.0, 70.0, 50.0);
  }

  private static Simulation simulation(
      Case system, Integer days, List<String> series, List<String> actuals) {
    FeedHints noFlags = new FeedOptions().hints(null, null);
    Function<List<String>, List<DataFile>> read =
        files -> files.stream().map(file -> DataFile.read(file, noFlags, note -> {})).toList();
    return new Simulation(
        new Scenario(
            system, DAY, days, null, 1, 24, null, read.apply(series), read.apply(actuals)));
  }

  private String file(String... lines) throws IOException {
    return Files.write(Files.createTempFile(folder, "data", ".csv"), List.of(lines)).toString();
  }
}
