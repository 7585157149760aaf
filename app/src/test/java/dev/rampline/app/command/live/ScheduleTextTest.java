package dev.rampline.app.command.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.ScheduleStatus;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScheduleTextTest {
  @Test
  void leadsWithTheClearingPriceAndShowsAHomeInKilowatts() {
    ScheduleInterval binding =
        ScheduleInterval.newBuilder()
            .setStart(Instant.EPOCH)
            .setLoadMw(0.00039)
            .setPrice(120)
            .setClearingPrice(300.0)
            .setPowerMw(Map.of("grid", 0.00039))
            .build();
    Schedule schedule =
        Schedule.newBuilder()
            .setSystem("home")
            .setStart(Instant.EPOCH)
            .setRevision(1)
            .setStatus(ScheduleStatus.FEASIBLE)
            .setObjective(0.00117)
            .setCost(0.00117)
            .setEmission(0)
            .setSolveMillis(1)
            .setWeights(Map.of("cost", 1.0))
            .setIntervals(List.of(binding))
            .build();

    assertThat(ScheduleText.of(schedule))
        .contains(
            "cost 0.00117 over",
            "load 0.390 kW at a clearing price of 300.00 per MWh; one more MWh costs 120.00",
            "kW: grid 0.390");
  }
}
