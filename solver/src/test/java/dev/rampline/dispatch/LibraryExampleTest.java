package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LibraryExampleTest {
  @Test
  void theManualsExampleGivesWhatItSays() {
    // example
    Thermal coal = Thermal.of("coal", 50, 300, new Quadratic(200, 20, 0.01));
    Thermal gas = Thermal.of("gas", 0, 200, new Quadratic(50, 45, 0.02));
    Case day =
        Case.builder("two-units")
            .add(coal.withRamp(Ramp.of(60)), gas)
            .series(Series.ofLoad(180, 320, 260))
            .build();
    Schedule schedule = new Dispatcher().solve(day);
    // example

    assertThat(schedule.intervals().get(1).powerMw())
        .containsEntry("coal", 240.0)
        .containsEntry("gas", 80.0);
    assertThat(schedule.intervals().get(1).price()).isCloseTo(48.2, within(1e-4));
    assertThat(schedule.gapPercent()).isLessThan(1e-6);
  }

  @Test
  void theManualShowsThatExample() throws IOException {
    String source =
        Files.readString(Path.of("src/test/java/dev/rampline/dispatch/LibraryExampleTest.java"));

    assertThat(Files.readString(Path.of("../docs/solver.md")))
        .containsIgnoringWhitespaces(source.split("// example", -1)[1]);
  }
}
