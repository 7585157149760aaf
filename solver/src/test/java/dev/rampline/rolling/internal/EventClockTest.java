package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.PAIR;
import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.metered;
import static dev.rampline.rolling.internal.Operation.event;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.model.Series;
import dev.rampline.model.Solver;
import dev.rampline.model.Tariff;
import dev.rampline.model.Wind;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Fleets;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.RollingStep;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class EventClockTest {
  private static final Case WINDY =
      PAIR.toBuilder()
          .add(new Wind("W", 90, 0, 3, 12, 25, Tariff.FREE, null))
          .series(Series.ofLoad(150).with(Series.Kind.WIND_SPEED, "W", 0))
          .build();

  private final Operation pair = new Operation(event(PAIR, "load"), DAY);
  private final Operation windy = windy();

  @Test
  void awaitsTheLoadAndEachWindFarmWithASeries() {
    assertThat(Rounds.usuallyAwaited(WINDY))
        .map(Feed::toString)
        .containsExactly("load", "wind-speed/W");
  }

  @Test
  void waitsForEveryAwaitedFeedAndBeginsAtTheLatestOfTheirFirstRounds() {
    windy.tell(load(0, 100), load(1, 110), load(2, 120));
    assertThat(windy.published()).isEmpty();
    assertThat(((EventClock) event(WINDY, "load", "wind-speed/W").clock()).laggards(windy.state()))
        .map(Feed::toString)
        .containsExactly("wind-speed/W");

    windy.tell(forecast("wind-speed", hour(1), 0));
    assertThat(windy.versions()).containsExactly("01:00#1");
    assertThat(windy.published().get(0).plan().problem().series().load())
        .containsExactly(110.0, 150.0, 150.0);
  }

  @Test
  void startsEveryRevisionFromThePreviousRoundAndTheNextRoundFromTheLast() {
    pair.tell(load(0, 150), load(0, 160), load(0, 40), load(1, 150));

    assertThat(pair.versions()).containsExactly("00:00#1", "00:00#2", "00:00#3", "01:00#1");
    assertThat(pair.published())
        .extracting(planned -> Fleets.mw(planned.plan(), "A"))
        .containsExactly(70.0, 70.0, 40.0, 60.0);
  }

  @Test
  void bindsTheSameSchedulesHoweverTheFeedsInterleave() {
    Random random = new Random(3);
    List<List<News>> feeds = List.of(new ArrayList<>(), new ArrayList<>());
    for (int hour : new int[] {0, 1, 1, 2, 5, 6, 6, 7}) {
      feeds.get(0).add(forecast("load", hour(hour), random.doubles(3, 80, 200).toArray()));
      feeds
          .get(1)
          .add(
              forecast(
                  "wind-speed/W", hour(hour == 2 ? 3 : hour), random.doubles(3, 0, 12).toArray()));
    }
    Set<List<Double>> outcomes = new HashSet<>();
    for (int trial = 0; trial < 20; trial++) {
      Operation run = windy();
      List<Iterator<News>> rest = new ArrayList<>(feeds.stream().map(List::iterator).toList());
      while (!rest.isEmpty()) {
        run.tell(rest.get(random.nextInt(rest.size())).next());
        rest.removeIf(feed -> !feed.hasNext());
      }
      outcomes.add(run.bindingMw("B"));
    }
    assertThat(outcomes).singleElement().satisfies(day -> assertThat(day).hasSize(8));
  }

  @Test
  void solvesEachSkippedRoundOnceWithNothingOfALaterOne() {
    pair.tell(
        forecast("load", DAY, 100, 101, 102),
        forecast("load", hour(1), 999, 999, 999, 104).withTime(hour(3.5)));

    assertThat(pair.versions())
        .containsExactly("00:00#1", "01:00#1", "02:00#1", "03:00#1", "04:00#1");
    assertThat(pair.bindingLoad()).containsExactly(100.0, 101.0, 102.0, 150.0, 104.0);
    assertThat(pair.published())
        .extracting(planned -> planned.coverage().feeds().get(0).stale())
        .containsExactly(false, true, true, true, false);
  }

  @Test
  void rejectsAForecastTooFarAheadBeforeItMovesTime() {
    assertThatThrownBy(() -> pair.tell(forecast("load", Instant.parse("2099-01-01T00:00:00Z"), 1)))
        .hasMessageContaining("over a year from today");
    pair.tell(load(0, 100));
    assertThatThrownBy(() -> pair.tell(load(32 * 24, 1)))
        .hasMessageContaining("over 31 days past the last of load");

    assertThat(pair.tell(load(1, 100)).versions()).containsExactly("00:00#1", "01:00#1");
  }

  @Test
  void usesOnlyTheOpenPointsOfALateForecastAndRevisesOnlyForAChange() {
    pair.tell(load(0, 100), load(1, 110), load(1, 110), load(0, 100));
    assertThat(pair.versions()).containsExactly("00:00#1", "01:00#1");

    pair.tell(forecast("load", DAY, 1, 2, 120));
    assertThat(pair.versions()).endsWith("01:00#2");
    assertThat(pair.binding().get(1).problem().series().load())
        .containsExactly(110.0, 120.0, 150.0);
    assertThat(pair.bindingLoad()).startsWith(100.0);
  }

  @Test
  void appliesTripsAndReadingsFromTheirRound() {
    pair.tell(
        availability("A", hour(2.5), false),
        metered("A", hour(0.5), 10),
        availability("A", hour(3.5), true));
    IntStream.range(0, 6).forEach(hour -> pair.tell(load(hour, 150)));

    assertThat(pair.bindingMw("A")).containsExactly(70.0, 30.0, 50.0, 0.0, 20.0, 40.0);
  }

  @Test
  void passesOverAReadingThatIsHoursOld() {
    pair.tell(load(0, 150), load(3, 150), metered("A", hour(0.5), 10));

    assertThat(pair.versions()).endsWith("03:00#1");
  }

  @Test
  void dispatchesNothingFromTheSystemsEndOn() {
    Operation ending =
        new Operation(
            Operation.rounds(Operation.step(PAIR).withEnd(hour(2)), EventClock::new, "load"), DAY);

    assertThat(ending.tell(load(0, 150), load(5, 150), load(6, 150)).versions())
        .containsExactly("00:00#1", "01:00#1");
  }

  @Test
  void goesOnByTheLastPlanWhenASolveFails() {
    Solver failingOnce =
        (problem, options) -> {
          if (hour(1).equals(problem.series().start())) {
            throw new StackOverflowError();
          }
          return new Dispatcher().solve(problem, options);
        };
    Operation run =
        new Operation(
            Operation.rounds(RollingStep.of(PAIR, failingOnce), EventClock::new, "load"), DAY);
    run.tell(load(0, 150), load(1, 150), load(2, 150));

    assertThat(run.failures()).extracting(Outcome.Failed::start).containsExactly(hour(1));
    assertThat(run.bindingMw("A")).containsExactly(70.0, 110.0);
  }

  @Test
  void beginsShorterIntervalsWhereThePublishedOnesEnd() {
    pair.tell(load(0, 150));
    pair.replace(event(PAIR.toBuilder().intervalMinutes(15).build(), "load"));
    pair.tell(load(1.25, 150));

    assertThat(pair.versions()).containsExactly("00:00#1", "01:00#1", "01:15#1");
    assertThat(pair.bindingMw("A")).containsExactly(70.0, 75.0, 80.0);
  }

  private static Operation windy() {
    return new Operation(event(WINDY, "load", "wind-speed/W"), DAY);
  }

  private static ForecastIssue load(double hour, double mw) {
    return forecast("load", hour(hour), mw);
  }
}
