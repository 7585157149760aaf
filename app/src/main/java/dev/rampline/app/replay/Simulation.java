package dev.rampline.app.replay;

import static java.util.Objects.requireNonNull;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.CaseBuilder;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.BudgetCycles;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.SeriesDraft;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.Quantity;
import dev.rampline.rolling.RollingStep;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.SystemDefinition;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The world of a replay: what happens in each interval, and what each round is told of it. */
public final class Simulation {
  private final Scenario scenario;
  private final Span span;
  private final RollingStep step;
  private final int[] positions;
  private final Map<Feed, Track> tracks;
  private final List<BudgetCycles.Cycle> budgetCycles;

  /**
   * Draws all that is random.
   *
   * @throws BadInputException if the case and the files do not fit together
   */
  public Simulation(Scenario scenario) {
    this.scenario = scenario;
    span = scenario.span();
    step = step(new Dispatcher()).withHorizonHours(scenario.horizonHours());
    positions =
        IntStream.range(0, span.length())
            .map(t -> step.timeline().position(span.startOf(t), span.start()))
            .toArray();
    tracks = new Tracks(scenario, span, positions).build();
    budgetCycles = system().budgets().isEmpty() ? List.of() : SpanCycles.of(span, step.timeline());
    // Names a unit that has neither a series nor a distribution, before anything is started.
    Problem.of(realized());
  }

  public Case system() {
    return scenario.system();
  }

  public Span span() {
    return span;
  }

  /** The feeds that each round sends. */
  public Set<Feed> feeds() {
    return Collections.unmodifiableSet(tracks.keySet());
  }

  /** A system on the event clock that awaits every feed and ends with the replay. */
  public SystemDefinition.Builder definition(String id) {
    return SystemDefinition.newBuilder()
        .setSystem(id)
        .setCaseJson(CaseJson.write(system()))
        .setClock(Clock.EVENT)
        .setZone(span.zone().getId())
        .setHorizonHours(scenario.horizonHours())
        .setSeed(scenario.seed())
        .setAwaitedFeeds(feeds().stream().map(Feed::toString).toList())
        .setEnd(span.end());
  }

  /**
   * A round's events: for its own interval what happens, and forecasts for the rest of its window.
   */
  public Map<Feed, Forecast> forecasts(int round, String id) {
    Instant start = span.startOf(round);
    int end = round + step.windowLength(PlantState.at(span.start()).movedTo(start, span.start()));
    Map<Feed, Forecast> events = new LinkedHashMap<>();
    tracks.forEach(
        (feed, track) -> {
          List<Double> values = each(round, end, t -> value(feed, round, t));
          List<Double> sd = each(round, end, t -> track.sd(round, t));
          events.put(
              feed,
              new Forecast(
                  id,
                  feed.source(),
                  start,
                  system().intervalMinutes(),
                  values,
                  anyAboveZero(sd) ? sd : null,
                  null));
        });
    return events;
  }

  /** What really happens to a feed. */
  public List<Double> actual(Feed feed) {
    return each(0, span.length(), t -> value(feed, t, t));
  }

  /** What was forecast for each interval a day before it, or as early as there was a forecast. */
  public List<Double> dayAhead(Feed feed) {
    int lead = (int) Math.max(1, Duration.ofDays(1).dividedBy(span.step()));
    return each(0, span.length(), t -> value(feed, Math.max(0, t - lead), t));
  }

  /**
   * The case with the series that really happens. If its last cycle is cut short, it has no
   * targets. Each budget is that of all its cycles together.
   */
  public Case realized() {
    SeriesDraft series =
        new SeriesDraft().start(span.start()).repeatFlags(system().series(), positions);
    tracks.forEach(
        (feed, track) ->
            series.put(
                feed.quantity().input(),
                feed.source(),
                actual(feed),
                each(0, span.length(), t -> track.sd(t, t))));
    double cycles = budgetCycles.stream().mapToDouble(BudgetCycles.Cycle::share).sum();
    CaseBuilder realized =
        system().toBuilder()
            .series(series.build())
            .budgets(
                system().budgets().stream()
                    .map(
                        each -> new Budget(each.id(), each.of(), each.units(), cycles * each.max()))
                    .toList());
    if (!step.hasTargetsAt(span.end(), span.start())) {
      realized.update(Unit.class, unit -> UnitKinds.of(unit).withoutTarget(unit));
    }
    return realized.build();
  }

  /** The peak of the load and heat demand that really happen. */
  public double peakDemandMw() {
    return feeds().stream()
        .filter(feed -> feed.equals(Feed.LOAD) || feed.equals(Feed.HEAT_DEMAND))
        .flatMap(feed -> actual(feed).stream())
        .mapToDouble(Math::abs)
        .max()
        .orElse(0);
  }

  /** The cycles that budgets belong to; empty if the case has none. */
  public List<BudgetCycles.Cycle> budgetCycles() {
    return budgetCycles;
  }

  /** The plant's state once it has carried out an interval's decisions. */
  PlantState after(PlantState state, Interval done) {
    return step.coast(state.withPlan(List.of(done)));
  }

  /** What the dispatcher asks of its solver in a round that starts from this state. */
  Problem problem(int round, PlantState state) {
    return step.problem(state, outlook(round, round + step.windowLength(state), t -> round));
  }

  /** The step that the dispatcher takes for this system, with another solver. */
  RollingStep step(Solver solver) {
    return RollingStep.of(system(), solver)
        .withOptions(SolveOptions.DEFAULT.withSeed(scenario.seed()))
        .withZone(span.zone())
        .withEnd(span.end());
  }

  /** Perfect forecasts from an interval on, for as far as any window reaches. */
  Outlook hindsight(int from) {
    int end =
        (int) Math.min(span.length(), from + 1 + RollingStep.MAX_WINDOW.dividedBy(span.step()));
    return outlook(from, end, t -> t);
  }

  /** Each interval of a range as it is known in the round that {@code roundFor} gives. */
  private Outlook outlook(int from, int end, IntUnaryOperator roundFor) {
    Outlook outlook = Outlook.EMPTY;
    for (Map.Entry<Feed, Track> feed : tracks.entrySet()) {
      Track track = feed.getValue();
      outlook =
          outlook.with(
              new ForecastIssue(
                  feed.getKey(),
                  span.startOf(from),
                  system().intervalMinutes(),
                  each(from, end, t -> value(feed.getKey(), roundFor.applyAsInt(t), t)),
                  each(from, end, t -> track.sd(roundFor.applyAsInt(t), t)),
                  span.start()));
    }
    return outlook;
  }

  /** What a round is told of an interval. No more must be taken from a plant than it can give. */
  private double value(Feed feed, int round, int t) {
    double value = requireNonNull(tracks.get(feed)).value(round, t);
    Track generation =
        feed.quantity() == Quantity.MUST_TAKE
            ? tracks.get(new Feed(Quantity.GENERATION, feed.source()))
            : null;
    return generation == null ? value : Math.min(value, generation.value(round, t));
  }

  private static List<Double> each(int from, int end, IntToDoubleFunction value) {
    return IntStream.range(from, end).mapToDouble(value).boxed().toList();
  }

  private static boolean anyAboveZero(List<Double> values) {
    return values.stream().anyMatch(value -> value > 0);
  }
}
