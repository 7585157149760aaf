package dev.rampline.app.command.live;

import dev.rampline.app.command.KafkaOptions;
import dev.rampline.model.BadInputException;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The flag that has {@code serve} play simulated weather, and what it rules out. */
final class DemoOption {
  @Option(
      names = "--demo",
      description =
          "Feed the cases simulated weather, an interval every two seconds, on a cluster that is"
              + " removed afterwards.")
  private boolean given;

  /** Made-up setpoints must reach neither real data nor a real plant. */
  boolean isGiven(ParseResult parsed, KafkaOptions kafka) {
    if (!given) {
      return false;
    }
    if (kafka.namesCluster() || parsed.hasMatchedOption("--data-dir")) {
      throw new BadInputException(
          "--demo runs on a temporary cluster, so it takes no --data-dir and no cluster of yours");
    }
    for (String flag : List.of("--clock", "--gate", "--await")) {
      if (parsed.hasMatchedOption(flag)) {
        throw new BadInputException("--demo keeps its own time, so it takes no " + flag);
      }
    }
    return true;
  }
}
