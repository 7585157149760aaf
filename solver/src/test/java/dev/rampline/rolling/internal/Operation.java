package dev.rampline.rolling.internal;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Fleets;
import dev.rampline.rolling.News;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.RollingStep;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** One system in operation, with everything in memory and a wall clock that the test moves. */
final class Operation implements Backlog {
  private final TreeMap<Instant, List<News>> backlog = new TreeMap<>();
  private final List<Outcome.Planned> published = new ArrayList<>();
  private final List<Outcome.Failed> failures = new ArrayList<>();
  private Rounds rounds;
  private SystemState state = SystemState.NEW;
  private Instant now;

  Operation(Rounds rounds, Instant now) {
    this.rounds = rounds;
    downUntil(now);
  }

  static Rounds live(Case system, String... awaited) {
    return rounds(step(system), LiveClock::new, awaited);
  }

  static Rounds event(Case system, String... awaited) {
    return rounds(step(system), EventClock::new, awaited);
  }

  static RollingStep step(Case system) {
    return RollingStep.of(system, new Dispatcher()).withHorizonHours(3);
  }

  static Rounds rounds(
      RollingStep step, BiFunction<Gates, List<Feed>, RoundClock> clock, String... awaited) {
    return new Rounds(
        step,
        clock.apply(
            new Gates(step.timeline(), Duration.ofMinutes(5)),
            Stream.of(awaited).map(Feed::parse).toList()));
  }

  Operation tell(News... news) {
    for (News each : news) {
      state = rounds.receive(state, each, now, now, this);
      at(now);
    }
    return this;
  }

  /** Lets time pass, with the dispatcher acting on each gate. */
  Operation at(Instant time) {
    for (Instant gate = rounds.wakeTime(state);
        gate != null && gate.isBefore(time);
        gate = rounds.wakeTime(state)) {
      downUntil(gate.plusMillis(1));
    }
    return downUntil(time);
  }

  /** Starts again at a time, and first reads the news that was sent as it stopped. */
  Operation downUntil(Instant time, News... waited) {
    for (News each : waited) {
      state = rounds.receive(state, each, now, time, this);
    }
    now = time;
    for (state = rounds.advance(state, now, this);
        rounds.isDue(state, now);
        state = rounds.advance(state, now, this)) {
      Outcome outcome = rounds.solve(state, now);
      state = outcome.state();
      if (outcome instanceof Outcome.Planned planned) {
        published.add(planned);
      } else {
        failures.add((Outcome.Failed) outcome);
      }
    }
    return this;
  }

  void replace(Rounds replacement) {
    state = new Replacement(rounds, replacement).carry(state);
    rounds = replacement;
    at(now);
  }

  boolean isOvertakenBy(News news) {
    return rounds.overtakes(state.withOpen(state.open().dueAgain()), news, now);
  }

  SystemState state() {
    return state;
  }

  List<Outcome.Planned> published() {
    return published;
  }

  Outcome.Planned last() {
    return published.get(published.size() - 1);
  }

  /** The last revision of one round. */
  Outcome.Planned last(Instant start) {
    return published.stream()
        .filter(planned -> planned.start().equals(start))
        .reduce((a, b) -> b)
        .orElseThrow();
  }

  List<Outcome.Failed> failures() {
    return failures;
  }

  /** Each schedule's time of day and revision, such as {@code 01:00#2}. */
  List<String> versions() {
    return published.stream()
        .map(
            planned ->
                LocalTime.ofInstant(planned.start(), ZoneOffset.UTC) + "#" + planned.revision())
        .toList();
  }

  /** The last revision for each start. */
  List<Plan> binding() {
    Map<Instant, Plan> plans = new TreeMap<>();
    published.forEach(planned -> plans.put(planned.start(), planned.plan()));
    return List.copyOf(plans.values());
  }

  List<Double> bindingMw(String unit) {
    return binding().stream().map(plan -> Fleets.mw(plan, unit)).toList();
  }

  List<Double> bindingLoad() {
    return binding().stream().map(plan -> plan.problem().series().load().get(0)).toList();
  }

  @Override
  public void hold(Instant round, News news) {
    backlog.computeIfAbsent(round, absent -> new ArrayList<>()).add(news);
  }

  @Override
  public List<News> release(Instant round) {
    Map<Instant, List<News>> due = backlog.headMap(round, true);
    List<News> released = due.values().stream().flatMap(List::stream).toList();
    due.clear();
    return released;
  }
}
