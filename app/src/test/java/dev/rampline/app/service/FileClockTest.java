package dev.rampline.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileClockTest {
  @TempDir private Path folder;

  @Test
  void followsTheFileAndStandsWhileItIsHalfWritten() throws IOException {
    Path file = Files.writeString(folder.resolve("clock"), Plant.start(0) + "\n");
    FileClock clock = new FileClock(file);

    Files.writeString(file, "2024-06-");
    Patience.await("the clock to stand")
        .during(Duration.ofMillis(100))
        .until(() -> clock.instant().equals(Plant.start(0)));
    Files.writeString(file, Plant.start(1).toString());

    Patience.await("the clock to move")
        .untilAsserted(() -> assertThat(clock.instant()).isEqualTo(Plant.start(1)));
  }

  @Test
  void serveRefusesAFileWithNoTimeInIt() throws IOException {
    Path file = Files.writeString(folder.resolve("clock"), "noon");

    Run run = Run.of("serve", "--clock-file=" + file, "--data-dir=" + folder.resolve("data"));

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).startsWith("--clock-file").contains("must hold a time");
  }
}
