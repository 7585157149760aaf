package dev.rampline.app.command.live;

import dev.rampline.app.command.CaseArgument;
import dev.rampline.app.command.SolverOptions;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Definitions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that, with a case, define a system. */
final class SystemOptions {
  @Option(
      names = "--clock",
      paramLabel = "live|event",
      description = "Whether wall time or the forecasts close a round. Default: live.")
  private Clock clock = Clock.LIVE;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The zone whose midnight starts the case's day. Default: ${DEFAULT-VALUE}.")
  private String zone = "UTC";

  @Option(
      names = "--horizon",
      paramLabel = "HOURS",
      description = "How far each schedule looks ahead. Default: 24.")
  private double horizonHours = 24;

  @Option(
      names = "--gate",
      paramLabel = "MINUTES",
      description = "How long before an interval its round closes. Default: ${DEFAULT-VALUE}.")
  private int gateMinutes = 5;

  @Option(
      names = "--await",
      paramLabel = "FEED",
      split = ",",
      description =
          "The feeds a round waits for, like load,wind-speed/W1. Default: the load, and each wind,"
              + " solar and renewable unit with a series.")
  private @Nullable List<String> awaitedFeeds;

  @Mixin private SolverOptions solver = new SolverOptions();

  /** A definition that the dispatcher will accept, under the case's name unless given an id. */
  SystemDefinition definition(String caseArgument, @Nullable String id) {
    Case system = solver.weighted(CaseArgument.load(caseArgument));
    SystemDefinition definition =
        SystemDefinition.newBuilder()
            .setSystem(id == null ? system.name() : id)
            .setCaseJson(CaseJson.write(system))
            .setClock(clock)
            .setZone(zone)
            .setHorizonHours(horizonHours)
            .setGateMinutes(gateMinutes)
            .setAwaitedFeeds(awaitedFeeds)
            .setCompromise(solver.compromise())
            .setAlgorithm(solver.algorithm())
            .setPopulation(solver.population())
            .setIterations(solver.iterations())
            .setSeed(solver.seed())
            .build();
    try {
      Definitions.check(definition);
    } catch (BadInputException error) {
      throw error.within(caseArgument);
    }
    return definition;
  }

  /** Whether any of these flags makes a difference to a case's definition. */
  boolean affect(String caseArgument) {
    return !definition(caseArgument, null)
        .equals(new SystemOptions().definition(caseArgument, null));
  }
}
