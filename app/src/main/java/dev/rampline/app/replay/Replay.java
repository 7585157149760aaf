package dev.rampline.app.replay;

import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Lifetime;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.service.DispatchRunner;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Interval;
import dev.rampline.model.Solver;
import dev.rampline.rolling.PlantState;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.solvers.Compromise;
import dev.rampline.streams.Schedules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One simulated operation through Kafka. */
public final class Replay {
  private static final Logger LOG = LoggerFactory.getLogger(Replay.class);

  private final Simulation simulation;
  private final SystemDefinition definition;
  private final boolean keepsDetails;
  private final CompletableFuture<Account> hindsight;

  /**
   * Begins to solve for perfect foresight, which can go on while Kafka starts.
   *
   * @param keepsDetails whether the result holds every interval, and not just totals
   */
  public Replay(Simulation simulation, SystemDefinition definition, boolean keepsDetails) {
    this.simulation = simulation;
    this.definition = definition;
    this.keepsDetails = keepsDetails;
    Solver solver =
        definition.getCompromise() ? new Compromise(new Dispatcher()) : new Dispatcher();
    hindsight = CompletableFuture.supplyAsync(() -> Hindsight.of(simulation, solver, keepsDetails));
  }

  /**
   * Defines the system, plays its events, and shows each schedule as it is read back.
   *
   * @throws CancellationException if the lifetime ends first
   */
  public ReplayResult run(
      Connection connection, DispatchRunner runner, Lifetime lifetime, Consumer<PlayedRound> show) {
    Audit audit = new Audit(simulation, keepsDetails);
    ImbalanceLog imbalances = new ImbalanceLog();
    BudgetPrices budgetPrices = new BudgetPrices();
    PlantState state = PlantState.at(simulation.span().start());
    List<Schedule> binding = new ArrayList<>();
    List<Double> solveMillis = new ArrayList<>();
    try (Exchange exchange = new Exchange(connection, simulation, definition.getSystem())) {
      new Systems(connection).put(List.of(definition));
      while (!exchange.isDone()) {
        if (lifetime.isOver()) {
          throw new CancellationException("stopped");
        }
        runner.requireAlive();
        for (Schedule schedule : exchange.poll()) {
          int index = solveMillis.size();
          dev.rampline.model.Schedule solved = Schedules.toModel(schedule);
          List<Interval> plan = solved.intervals();
          PlayedRound round =
              new PlayedRound(index, schedule, simulation.problem(index, state), plan);
          show.accept(round);
          imbalances.add(round);
          audit.add(plan.get(0));
          budgetPrices.add(solved.budgets());
          state = simulation.after(state, plan.get(0));
          solveMillis.add(schedule.getSolveMillis());
          if (keepsDetails) {
            schedule.setIntervals(List.of(schedule.getIntervals().get(0)));
            binding.add(schedule);
          }
        }
      }
    }
    Collections.sort(solveMillis);
    Account executed = audit.account();
    Account best = bestKnown(executed);
    return new ReplayResult(
        simulation,
        executed,
        best,
        imbalances.imbalances(executed, best),
        executed.budgets().stream()
            .map(account -> budgetPrices.standing(account, simulation.system()))
            .toList(),
        binding,
        solveMillis);
  }

  /** Hindsight could also have done just what was executed, if that kept every limit. */
  private @Nullable Account bestKnown(Account executed) {
    try {
      Account solved = hindsight.join();
      return executed.shortfalls().isEmpty() && executed.objective() < solved.objective()
          ? executed
          : solved;
    } catch (CompletionException failure) {
      LOG.warn("no figure for perfect foresight: {}", failure.getMessage());
      return null;
    }
  }
}
