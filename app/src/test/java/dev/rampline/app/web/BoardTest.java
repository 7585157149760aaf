package dev.rampline.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.rampline.app.testing.Plant;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.FeedFreshness;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.ScheduleShortfall;
import dev.rampline.schemas.ScheduleStatus;
import dev.rampline.schemas.SystemDefinition;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoardTest {
  private static final SuggestedCommands COMMANDS = new SuggestedCommands(List.of());

  private final Board board = new Board(1 << 20);

  @Test
  void thePastIsEachHoursLastRevisionAndTheRestIsTheNewestPlan() {
    board.define(Plant.definition("a"));
    publish(schedule("a", 0, 10));
    publish(schedule("a", 1, 20));
    publish(schedule("a", 1, 25));
    publish(schedule("a", 2, 30));

    assertThat(view("a").binding()).isEqualTo(3);
    assertThat(view("a").charts().powerMw().get(0).values())
        .containsExactly(10f, 25f, 30f, 30f, 30f);
    assertThat(view("a").now()).isEqualTo(Plant.start(2).toEpochMilli());
  }

  @Test
  void aTripThatRevisesTheRunningIntervalReplacesWhatFollowedIt() {
    board.define(Plant.definition("a"));
    publish(schedule("a", 0, 10));
    publish(schedule("a", 1, 20));
    publish(schedule("a", 0, 0));

    assertThat(view("a").charts().powerMw().get(0).values()).containsExactly(0f, 0f, 0f);
  }

  @Test
  void theRunningIntervalIsTheOneThatWallTimeLiesInAndNotTheNewestRound() {
    board.define(Plant.live("a"));
    Schedule revised = schedule("a", 0, 10);
    revised.setFrom(Plant.DAY.plusSeconds(90));
    publish(revised);
    publish(schedule("a", 1, 20));

    assertThat(Stream.of(-1, 0, 3599, 3600, 4 * 3600 - 1, 4 * 3600))
        .map(seconds -> board.system("a").running(Plant.DAY.plusSeconds(seconds)))
        .containsExactly(null, 0, 0, 1, 3, null);
    assertThat(view("a").charts().froms())
        .startsWith(revised.getFrom().toEpochMilli(), Plant.start(1).toEpochMilli());
  }

  @Test
  void marksMissedRoundsOutagesAndGapsInFeedsThatSomeoneSends() {
    board.define(Plant.definition("a"));
    Schedule missed = schedule("a", 0, 10);
    missed.setMissed(true);
    Schedule next = schedule("a", 1, 10);
    next.setFeeds(List.of(new FeedFreshness("load", Plant.DAY, false)));
    next.getIntervals().get(1).setOutOfService(List.of("dear"));
    next.getIntervals().get(2).setAssumed(List.of("load", "reserve"));
    publish(missed);
    publish(next);

    assertThat(view("a").charts().marks())
        .containsExactly(
            new Marks(true, List.of(), List.of()),
            new Marks(false, List.of(), List.of()),
            new Marks(false, List.of(), List.of("dear")),
            new Marks(false, List.of("load"), List.of()));
  }

  @Test
  void warningsThatDifferOnlyInUnitsAndFiguresAreOneGroup() {
    board.define(Plant.definition("a"));
    Schedule schedule = schedule("a", 0, 10);
    schedule.setWarnings(
        List.of(
            "cheap is derated to 5 MW",
            "cheap costs $1 \\ $x",
            "dear is derated to 250 kW",
            "dear is out of service"));
    publish(schedule);

    assertThat(view("a").round().warnings().first())
        .extracting(group -> group.warnings().total())
        .containsExactly(2, 1, 1);
  }

  @Test
  void whatASolverLeavesOfZeroIsNoGap() {
    board.define(Plant.definition("a"));
    Schedule free = schedule("a", 0, 10);
    free.setObjective(0);
    free.setLowerBound(-1e-8);
    publish(free);

    assertThat(view("a").round().gapPercent()).isZero();
  }

  @Test
  void keepsADayOfThePast() {
    board.define(Plant.definition("a"));
    IntStream.range(0, 100).forEach(hour -> publish(schedule("a", hour, 10)));

    assertThat(view("a").charts().starts()).startsWith(Plant.start(75).toEpochMilli()).hasSize(27);
  }

  @Test
  void manySystemsShareOneBudgetAndEachKeepsItsNewestInterval() {
    for (int i = 0; i < 400; i++) {
      String id = "s" + i;
      board.define(Plant.definition(id));
      IntStream.range(0, 30).forEach(hour -> publish(schedule(id, hour, hour)));
    }

    assertThat(
            board.systems().stream()
                .flatMap(state -> state.trace().slices().stream())
                .mapToLong(Slice::bytes)
                .sum())
        .isBetween(1L << 19, 1L << 20);
    assertThat(board.systems())
        .extracting(state -> state.trace().newestBinding().startMillis())
        .containsOnly(Plant.start(29).toEpochMilli());
  }

  @Test
  void aUnitThatLeftTheCaseKeepsItsPast() {
    board.define(Plant.definition("a"));
    Schedule earlier = schedule("a", 0, 10);
    earlier.getIntervals().get(0).setPowerMw(Map.of("old", 5.0));
    publish(earlier);
    publish(schedule("a", 1, 20));

    List<ChartData.Column> columns = view("a").charts().powerMw();
    assertThat(columns).extracting(c -> c.unit().kind()).containsExactly("thermal", "former");
    assertThat(columns.get(1).values()).containsExactly(5f, null, null, null);
  }

  @Test
  void aBrokenDefinitionLeavesTheOldOneAndARemovedSystemStaysAway() {
    board.define(Plant.definition("a"));
    SystemDefinition broken = Plant.definition("a");
    broken.setZone("Mars");
    board.define(broken);
    assertThat(view("a").zone().name()).isEqualTo("UTC");

    board.remove("a");
    publish(schedule("a", 0, 10));
    assertThat(board.systems()).isEmpty();
  }

  @Test
  void keepsTheNewestRejectionsOfEachSystemAndOfNone() {
    board.define(Plant.definition("a"));
    for (int offset = 0; offset < 30; offset++) {
      String system = offset % 2 == 0 ? "a" : "unknown";
      board.add(new Rejection("t", 0, (long) offset, "bad", null, system), Plant.start(offset));
    }

    assertThat(view("a").refusals()).extracting(Refusal::offset).startsWith(28L, 26L).hasSize(10);
    assertThat(board.strayRefusals()).extracting(Refusal::offset).startsWith(29L).hasSize(10);
  }

  @Test
  void listsTheWorstSystemsFirstAndCountsThoseThatDoNotMatch() {
    List.of("Fine", "idle", "short", "stale", "blind")
        .forEach(id -> board.define(Plant.definition(id)));
    SystemDefinition live = Plant.definition("late");
    live.setClock(Clock.LIVE);
    board.define(live);
    Schedule stale = schedule("stale", 0, 10);
    stale.setFeeds(List.of(new FeedFreshness("load", null, true)));
    Schedule blind = schedule("blind", 0, 10);
    blind.setFeeds(List.of(new FeedFreshness("load", Plant.DAY, false, true)));
    Schedule lacking = schedule("short", 0, 10);
    lacking.setShortfalls(List.of(new ScheduleShortfall(1, null, "unserved", 5.0)));
    List.of(schedule("Fine", 0, 10), schedule("late", 0, 10), stale, blind, lacking)
        .forEach(this::publish);

    assertThat(Overview.of(board, "", Plant.start(2)).systems().first())
        .extracting(Overview.Row::id)
        .containsExactly("late", "blind", "short", "stale", "idle", "Fine");
    Overview found = Overview.of(board, "fIN", Plant.start(0).plusSeconds(60));
    assertThat(found.systems().first()).extracting(Overview.Row::id).containsExactly("Fine");
    assertThat(found.counts()).contains(entry(Condition.OK, 2), entry(Condition.WAITING, 1));
  }

  @Test
  void aFailedRoundShowsUntilTheNextSchedule() {
    board.define(Plant.definition("a"));
    publish(schedule("a", 0, 10));
    board.add(new Rejection("t", -1, -1L, "the solver threw", null, "a"), Plant.start(1));
    assertThat(view("a").condition()).isEqualTo(Condition.FAILED);

    publish(schedule("a", 2, 10));
    assertThat(view("a").condition()).isEqualTo(Condition.OK);
  }

  @Test
  void theFeedCommandKeepsAnIdOneWord() {
    assertThat(COMMANDS.feedCommand("it's $(x)", Clock.EVENT))
        .isEqualTo("rampline feed load.csv --kind load '--system=it'\\''s $(x)'");
  }

  private void publish(Schedule schedule) {
    board.add(schedule, schedule.getStart());
  }

  private SystemView view(String id) {
    return SystemView.of(board.system(id), COMMANDS, Instant.EPOCH);
  }

  /** Three hours at one output. */
  private static Schedule schedule(String id, int hour, double mw) {
    List<ScheduleInterval> intervals =
        IntStream.range(hour, hour + 3)
            .mapToObj(
                each ->
                    ScheduleInterval.newBuilder()
                        .setStart(Plant.start(each))
                        .setLoadMw(mw)
                        .setPrice(10)
                        .setPowerMw(Map.of("cheap", mw))
                        .build())
            .toList();
    return new Schedule(
        id,
        Plant.start(hour),
        1,
        ScheduleStatus.FEASIBLE,
        1.0,
        1.0,
        0.0,
        null,
        1.0,
        List.of(),
        List.of(),
        intervals,
        60,
        Map.of("cost", 1.0),
        List.of());
  }
}
