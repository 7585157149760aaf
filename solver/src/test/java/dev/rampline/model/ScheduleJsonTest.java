package dev.rampline.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleJsonTest {
  @Test
  void everyFieldSurvivesBeingWritten(@TempDir Path folder) throws IOException {
    Map<String, Double> figure = Map.of("a \"unit\"", 1.0 / 3e7);
    NetworkState grid =
        new NetworkState(
            Map.of(7, 1.02),
            Map.of(7, -3.5),
            figure,
            figure,
            figure,
            Map.of(7, 31.0),
            List.of("a limit"));
    Interval interval =
        new Interval(
            30,
            4.0,
            figure,
            figure,
            figure,
            figure,
            Map.of("S", List.of(true, false)),
            figure,
            figure,
            figure,
            grid,
            1,
            2,
            3,
            4);
    Schedule schedule =
        new Schedule(
            "case",
            Schedule.Status.INFEASIBLE,
            List.of(new Shortfall(1, null, "unserved energy", 1)),
            List.of("a warning"),
            Weights.of(1, 4),
            1e21,
            2,
            3,
            0.5,
            6.5,
            List.of(interval));

    assertThat(
            ScheduleJson.read(
                Files.writeString(folder.resolve("schedule.json"), ScheduleJson.write(schedule))))
        .isEqualTo(schedule);
  }
}
