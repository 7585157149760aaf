package dev.rampline.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.rolling.Quantity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.CommandSpec;

class HelpTest {
  private static final Path PAGE = Path.of("../docs/commands.md");
  private static final String MARK =
      "<!-- The rest is written by HelpTest from the commands. -->\n";

  static Stream<String> commands() {
    return CommandsPage.commands().stream().map(CommandSpec::qualifiedName);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpShowsExamplesThatTheCommandAccepts(String command) {
    Run help = Run.of(arguments(command + " --help"));
    List<String> examples = CommandsPage.examples(help.out());

    assertThat(help.exit()).isZero();
    assertThat(examples).anyMatch(example -> example.contains(command));
    for (String example : examples) {
      assertThatNoException()
          .as(example)
          .isThrownBy(() -> Rampline.commandLine().parseArgs(arguments(example)));
    }
  }

  @Test
  void theManualHasEveryCommandAndFlagAsTheyAre() throws IOException {
    String page = Files.readString(PAGE);
    String wanted = page.substring(0, page.indexOf(MARK)) + MARK + CommandsPage.markdown();
    if (Boolean.getBoolean("updateDocs")) {
      Files.writeString(PAGE, wanted);
    }

    assertThat(Files.readString(PAGE))
        .as("update it with: mvn test -Dtest=HelpTest -DupdateDocs")
        .isEqualTo(wanted);
  }

  @Test
  void theKindFlagListsEveryQuantity() {
    String[] description =
        Rampline.commandLine()
            .getSubcommands()
            .get("feed")
            .getCommandSpec()
            .findOption("--kind")
            .description();

    assertThat(String.join(" ", description))
        .contains(Stream.of(Quantity.values()).map(QuantityNames::name).toList());
  }

  @Test
  void completionOffersCommandsFlagsAndBuiltInCases() {
    assertThat(Run.of("completion").out())
        .contains("complete -F", "replay", "--forecast-error", "deed10");
  }

  /** The words after "rampline", up to any redirection. */
  private static String[] arguments(String line) {
    return line.replaceFirst(".*?rampline ", "")
        .replaceFirst("\\s*[>|)#].*", "")
        .replace("'", "")
        .split(" +");
  }
}
