package dev.rampline.app.web;

import dev.rampline.schemas.Clock;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The commands that the live page offers for pasting into a shell.
 *
 * @param clusterFlags what another command needs to reach this service's cluster
 */
record SuggestedCommands(List<String> clusterFlags) {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./:,=@+-]+");

  String addCommand() {
    return command("systems", "add", "plant.json");
  }

  String feedCommand(String id, Clock clock) {
    String command = command("feed", "load.csv", "--kind", "load", "--system=" + id);
    return clock == Clock.LIVE ? command + " --start today" : command;
  }

  private String command(String... words) {
    return Stream.concat(Stream.of(words), clusterFlags.stream())
        .map(SuggestedCommands::quoted)
        .collect(Collectors.joining(" ", "rampline ", ""));
  }

  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
