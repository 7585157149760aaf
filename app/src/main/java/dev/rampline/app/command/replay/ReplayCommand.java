package dev.rampline.app.command.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.app.command.CaseArgument;
import dev.rampline.app.command.Exit;
import dev.rampline.app.command.KafkaOptions;
import dev.rampline.app.command.SolverOptions;
import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Lifetime;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.print.Progress;
import dev.rampline.app.replay.PlayedRound;
import dev.rampline.app.replay.Replay;
import dev.rampline.app.replay.ReplayFiles;
import dev.rampline.app.replay.ReplayResult;
import dev.rampline.app.replay.Simulation;
import dev.rampline.app.service.DispatchRunner;
import dev.rampline.app.web.ReplayReport;
import dev.rampline.model.Case;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Definitions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "replay",
    description =
        "Simulates operation: streams forecasts through Kafka and re-plans each interval.",
    footer = {
      "%nExamples:",
      "  rampline replay",
      "  rampline replay hts --days 7 --forecast-error 5 --out week",
      "  rampline replay plant.json --series load=plan.csv --actuals load=metered.csv",
      "%nExits with 3 if what was executed has a shortfall."
    })
public final class ReplayCommand implements Callable<Integer> {
  private static final String DEFAULT_CASE = "htwss-ramp";
  private static final double DEFAULT_ERROR_PERCENT = 10;

  /**
   * Topics made on a user's cluster outlive the replay, so they get as many as serve would give.
   */
  private static final int LASTING_PARTITIONS = 4;

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(
      paramLabel = "CASE",
      arity = "0..1",
      description =
          CaseArgument.DESCRIPTION
              + " Default: "
              + DEFAULT_CASE
              + " with a forecast error of 10%%.")
  private @Nullable String caseArgument;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Save what was executed, what happened, a CSV and a report there.")
  private @Nullable Path outFolder;

  @Mixin private ScenarioOptions scenarioOptions = new ScenarioOptions();
  @Mixin private SolverOptions solverOptions = new SolverOptions();
  @Mixin private KafkaOptions kafka = new KafkaOptions();

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    Case system =
        solverOptions.weighted(CaseArgument.load(requireNonNullElse(caseArgument, DEFAULT_CASE)));
    Double usualError = caseArgument == null ? DEFAULT_ERROR_PERCENT : null;
    Simulation simulation =
        new Simulation(
            scenarioOptions.scenario(system, solverOptions.seed(), usualError, err::println));
    // Refuses, as solve does, weights that the case cannot have.
    CaseArgument.problem(requireNonNullElse(caseArgument, DEFAULT_CASE), simulation.realized());
    SystemDefinition definition = definition(simulation);
    ReplayFiles files = outFolder == null ? null : new ReplayFiles(outFolder);

    ReplayResult result = run(simulation, definition, out, err);
    if (result == null) {
      return Exit.FAILURE;
    }
    out.println();
    ReplayShortfalls.print(result, out);
    ReplaySummary.print(result, out);
    if (files != null) {
      files.write(result);
      ReplayReport.write(result, requireNonNull(outFolder).resolve("report.html"));
      err.println("Saved in " + outFolder);
    }
    return result.executed().shortfalls().isEmpty() ? Exit.DONE : Exit.SHORTFALL;
  }

  private SystemDefinition definition(Simulation simulation) {
    // On a cluster that others use, it must not replace a system of the case's name.
    SystemDefinition definition =
        simulation
            .definition("replay-" + UUID.randomUUID())
            .setAlgorithm(solverOptions.algorithm())
            .setCompromise(solverOptions.compromise())
            .setPopulation(solverOptions.population())
            .setIterations(solverOptions.iterations())
            .build();
    Definitions.check(definition);
    return definition;
  }

  /** Null if the process was told to stop. */
  private @Nullable ReplayResult run(
      Simulation simulation, SystemDefinition definition, PrintWriter out, PrintWriter err) {
    Replay replay = new Replay(simulation, definition, outFolder != null);

    try (Lifetime lifetime = new Lifetime()) {
      try {
        err.println(kafka.namesCluster() ? "Connecting to Kafka..." : "Starting Kafka...");
        DataFolder folder = lifetime.open(DataFolder::temporary);
        Connection connection = kafka.connectOrEmbed(lifetime, folder, 0, 0);
        int partitions = kafka.namesCluster() ? LASTING_PARTITIONS : 1;
        DispatchRunner runner =
            lifetime.open(
                () -> new DispatchRunner(connection, folder, partitions, topology -> topology));
        if (kafka.namesCluster()) {
          lifetime.<AutoCloseable>open(
              () -> () -> new Systems(connection).remove(definition.getSystem()));
        }
        return replay.run(connection, runner, lifetime, display(simulation, out, err));
      } catch (RuntimeException error) {
        if (lifetime.isOver()) {
          return null;
        }
        throw error;
      }
    }
  }

  /** A long replay has a row for each day only, so a bar shows that it is moving. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  private static Consumer<PlayedRound> display(
      Simulation simulation, PrintWriter out, PrintWriter err) {
    ReplayTable table = new ReplayTable(simulation, out);
    if (!table.isByDay()) {
      return table::add;
    }
    Progress bar =
        new Progress(err, System.console() != null, "intervals", simulation.span().length());
    return round -> {
      table.add(round);
      bar.advance();
    };
  }
}
