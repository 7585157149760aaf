package dev.rampline.app.feed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeatingPlantPageTest {
  private static final int HORIZON_HOURS = 6;

  @TempDir Path folder;

  /** Solving the hours of the live plan gives its cost without a broker. */
  @Test
  void thePageShowsHowItsFilesAreReadAndWhatItsPlansCost() throws IOException {
    String page = Files.readString(Path.of("../docs/heating-plant.md"));
    String plant = blocks(page, "json").get(0);
    Run prices = dryRun("prices.csv", blocks(page, "csv").get(0), "importPrice");
    Run gas = dryRun("gas.csv", blocks(page, "csv").get(1), "fuelPrice", "--zone", "Europe/Berlin");
    String priced =
        plant
            .replace("[0.2]", constant("0.2"))
            .replace("[2.5]", constant("2.5"))
            .replace("[80]", plannedHours(prices));

    assertThat(page)
        .contains(prices.err().strip())
        .contains(prices.out().lines().limit(3).toList());
    assertThat(page).contains("cost -278.20 over", "cost 230.48 over");
    assertThat(solved(priced.replace("[40]", constant("40")))).containsPattern("cost +-278.20");
    assertThat(solved(priced.replace("[40]", plannedHours(gas)))).containsPattern("cost +230.48");
  }

  private Run dryRun(String name, String text, String kind, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    return Run.of(
        Stream.concat(
                Stream.of("feed", file.toString(), "--kind", kind, "--dry-run"), Stream.of(flags))
            .toArray(String[]::new));
  }

  private String solved(String plant) throws IOException {
    return Run.of("solve", Files.writeString(folder.resolve("plant.json"), plant).toString()).out();
  }

  /** The values of the planned hours, as a JSON list. */
  private static String plannedHours(Run feed) {
    return feed.out()
        .lines()
        .skip(1)
        .limit(HORIZON_HOURS)
        .map(row -> row.substring(row.lastIndexOf(',') + 1))
        .toList()
        .toString();
  }

  private static String constant(String value) {
    return Collections.nCopies(HORIZON_HOURS, value).toString();
  }

  private static List<String> blocks(String markdown, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(markdown)
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
