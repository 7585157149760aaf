package dev.rampline.rolling;

import dev.rampline.evaluation.BudgetRules;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.BudgetCycles;
import dev.rampline.model.kinds.ScheduleExtras;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.kinds.UnitKinds;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Plans the window ahead of one system. It is a pure function: it holds nothing that changes and
 * reads no clock, so the same state and forecasts give the same plan unless a deadline cuts in.
 *
 * <pre>{@code
 * RollingStep step = RollingStep.of(system, new Dispatcher());
 * Plan first = step.plan(PlantState.at(midnight), Outlook.EMPTY);
 * Plan second = step.plan(first.next(), Outlook.EMPTY.with(newLoadForecast));
 * }</pre>
 */
public final class RollingStep {
  public static final int MAX_HORIZON_HOURS = 14 * 24;

  /** A window stops here however long its cycle is, and its targets then fall due at that end. */
  public static final Duration MAX_WINDOW = Duration.ofDays(15);

  private final Case system;
  private final Solver solver;
  private final SolveOptions options;
  private final Timeline timeline;
  private final Duration horizon;
  private final @Nullable Instant end;

  private RollingStep(
      Case system,
      Solver solver,
      SolveOptions options,
      Timeline timeline,
      Duration horizon,
      @Nullable Instant end) {
    this.system = system;
    this.solver = solver;
    this.options = options;
    this.timeline = timeline;
    this.horizon = horizon;
    this.end = end;
  }

  /** A step that looks a day ahead, in UTC, without end. */
  public static RollingStep of(Case system, Solver solver) {
    return new RollingStep(
        system,
        solver,
        SolveOptions.DEFAULT,
        new Timeline(system, ZoneOffset.UTC),
        Duration.ofDays(1),
        null);
  }

  public RollingStep withOptions(SolveOptions value) {
    return new RollingStep(system, solver, value, timeline, horizon, end);
  }

  /** Sets the zone whose midnight starts the case's series, where that has no start of its own. */
  public RollingStep withZone(ZoneId zone) {
    return new RollingStep(system, solver, options, new Timeline(system, zone), horizon, end);
  }

  /** Sets how far it looks ahead, at least. */
  public RollingStep withHorizonHours(double hours) {
    if (!(hours > 0 && hours <= MAX_HORIZON_HOURS)) {
      throw new BadInputException(
          "the horizon must be above 0 and at most "
              + MAX_HORIZON_HOURS
              + " hours, not "
              + Words.number(hours));
    }
    Duration value = Duration.ofSeconds(Math.max(1, Math.round(hours * 3600)));
    return new RollingStep(system, solver, options, timeline, value, end);
  }

  /** Cuts every window at this time. A cycle that is cut short has no targets. */
  public RollingStep withEnd(@Nullable Instant value) {
    return new RollingStep(system, solver, options, timeline, horizon, value);
  }

  public Case system() {
    return system;
  }

  /** Not API. */
  public Timeline timeline() {
    return timeline;
  }

  /** Whether the system ends before the interval at {@code start}. Not API. */
  public boolean isOverAt(Instant start) {
    return end != null && !start.isBefore(end);
  }

  /**
   * Plans from the state's interval on, starting from the state's last plan.
   *
   * @throws BadInputException if that interval is not one of the system's, or nothing is known of
   *     its load
   */
  public Plan plan(PlantState state, Outlook outlook) {
    return planFrom(state.start(), state, outlook);
  }

  /**
   * Plans from a time in the state's interval on. The state's units are as they stand at that time.
   * Not API.
   */
  public Plan planFrom(Instant from, PlantState state, Outlook outlook) {
    if (isOverAt(state.start()) || !timeline.ceiling(state.start()).equals(state.start())) {
      throw new BadInputException(
          "no interval of " + system.name() + " starts at " + state.start());
    }
    Window window = window(state).restFrom(from);
    WindowSeries series = new WindowSeries(system, timeline, state, outlook, window);
    Problem problem = series.problem(budgetCycles(state, window));
    List<Interval> warmStart =
        state.plan().subList(0, Math.min(state.plan().size(), window.length()));
    Schedule schedule = solver.solve(problem, options.withWarmStart(warmStart));
    return new Plan(
        problem,
        schedule
            .withWarningsFirst(StateWarnings.of(problem, state, window))
            .withWarningsFirst(DemandWarnings.of(system, problem))
            .withWarningsFirst(series.priceWarnings()),
        checked(problem, schedule),
        after(
            state, schedule.intervals(), from, unit -> problem.series().isAvailable(unit.id(), 0)));
  }

  /** What {@link #plan} would ask of the solver. Not API. */
  public Problem problem(PlantState state, Outlook outlook) {
    Window window = window(state);
    return new WindowSeries(system, timeline, state, outlook, window)
        .problem(budgetCycles(state, window));
  }

  /**
   * What the state's last plan had for its interval, judged by what is known now. Whatever limit
   * that breaks is listed as a shortfall. Not API.
   */
  public Plan review(PlantState state, Outlook outlook) {
    Problem whole = problem(state, outlook);
    BudgetCycles.Cycle running = whole.budgetCycles().cycles().get(0);
    BudgetCycles cut =
        new BudgetCycles(
            List.of(new BudgetCycles.Cycle(1, running.share())), whole.budgetCycles().spent());
    Problem problem =
        new WindowSeries(system, timeline, state, outlook, window(state).first()).problem(cut);
    List<Interval> interval = state.plan().subList(0, 1);
    Evaluation totals = Evaluator.evaluate(problem, interval);
    List<Shortfall> shortfalls =
        Breaches.of(totals, SystemSize.of(whole.system())).stream()
            .map(each -> new Shortfall(each.interval(), each.unit(), each.what(), each.amount()))
            .toList();
    Schedule schedule =
        new Schedule(
            system.name(),
            shortfalls.isEmpty() ? Schedule.Status.FEASIBLE : Schedule.Status.INFEASIBLE,
            shortfalls,
            List.of(),
            system.objective(),
            totals.objective(),
            totals.cost(),
            totals.emission(),
            null,
            0,
            interval,
            new ScheduleExtras(
                BudgetRules.uses(
                    state.plan().size() < running.end() ? problem : whole, state.plan())));
    return new Plan(problem, schedule, totals, coast(state));
  }

  /** The state one interval on, by its last plan or, if that has run out, unchanged. Not API. */
  public PlantState coast(PlantState state) {
    Instant start = state.start();
    Instant next = timeline.plus(start, 1);
    if (state.plan().isEmpty()) {
      return state.idledUntil(next, system);
    }
    Series usual = system.series();
    int position = timeline.position(start, state.since());
    return after(
        state,
        state.plan(),
        start,
        unit ->
            !state.stops(unit, start, next)
                && (usual == null || usual.isAvailable(unit.id(), position)));
  }

  /** The same step, with a deadline that is no later than this. Not API. */
  public RollingStep within(Duration time) {
    Duration deadline = options.deadline();
    return deadline != null && deadline.compareTo(time) <= 0
        ? this
        : withOptions(options.withDeadline(time));
  }

  /** Whether two states differ in what they let a unit give in the window. Not API. */
  public boolean differ(PlantState one, PlantState other, String unit) {
    Window window = window(one);
    Restriction first = one.restriction(unit);
    Restriction second = other.restriction(unit);
    return !window.ceilingsMw(first).equals(window.ceilingsMw(second))
        || !window.mustRun(first).equals(window.mustRun(second));
  }

  /** How many intervals a plan from this state covers. Not API. */
  public int windowLength(PlantState state) {
    return window(state).length();
  }

  /**
   * Whether final volumes and energy are due at a time, in a system that began at {@code since}.
   * Not API.
   */
  public boolean hasTargetsAt(Instant time, Instant since) {
    return time.isAfter(timeline.cycleCeiling(since, since))
        && timeline.cycleCeiling(time, since).equals(time);
  }

  /** Whether two outlooks differ in what one feed gives for the state's window. Not API. */
  public boolean differ(Outlook one, Outlook other, Feed feed, PlantState state) {
    Window window = window(state);
    WindowSeries first = new WindowSeries(system, timeline, state, one, window);
    WindowSeries second = new WindowSeries(system, timeline, state, other, window);
    return feed.resolve(system).stream()
        .anyMatch(each -> !first.points(each).equals(second.points(each)));
  }

  private BudgetCycles budgetCycles(PlantState state, Window window) {
    return new WindowBudgets(system, timeline, state, window).cycles();
  }

  private PlantState after(
      PlantState state, List<Interval> decisions, Instant from, Predicate<Unit> inService) {
    Instant cycleStart = timeline.cycleFloor(state.start(), state.since());
    return state
        .withSpending(state.spending().settled(cycleStart, from))
        .after(system, decisions, from, inService);
  }

  private Window window(PlantState state) {
    boolean hasTargets =
        system.units().stream().anyMatch(unit -> UnitKinds.of(unit).hasTarget(unit));
    return Window.of(state, timeline, lookAhead(state), hasTargets, end);
  }

  /** A budget is shared out over its whole cycle, so a window must see that to its end. */
  private Duration lookAhead(PlantState state) {
    if (system.budgets().isEmpty()) {
      return horizon;
    }
    Instant stop = timeline.ceiling(state.start().plus(horizon));
    return Duration.between(state.start(), timeline.cycleCeiling(stop, state.since()));
  }

  /** A solver may be a user's own, so its word is not taken. */
  private static Evaluation checked(Problem problem, Schedule schedule) {
    Evaluation evaluation = Evaluator.evaluate(problem, schedule.intervals());
    for (Violation violation : evaluation.violations()) {
      if (!violation.soft()) {
        throw new IllegalStateException("the solver broke a limit: " + violation.describe());
      }
    }
    return evaluation;
  }
}
