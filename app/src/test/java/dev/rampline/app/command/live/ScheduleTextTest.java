package dev.rampline.app.command.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.ScheduleStatus;
import java.time.Instant;
import java.util.ArrayList;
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
    Schedule schedule = schedule(List.of(binding));

    assertThat(ScheduleText.of(schedule))
        .contains(
            "cost 0.00117 over",
            "load 0.390 kW at a clearing price of 300.00 per MWh; one more MWh costs 120.00",
            "kW: grid 0.390");
  }

  @Test
  void showsStartsStopsAndMissingReserve() {
    Switches switches = new Switches();
    switches.linesOf(committed(0, false, true));
    Schedule schedule = committed(1, true, false);

    assertThat(ScheduleText.of(schedule, switches.linesOf(schedule)).lines())
        .contains(
            "  MW: A 50.0, B off",
            "  reserve: 10.0 MW held, 5.0 MW missing",
            "  starts: A now",
            "  stops: A at 02:00Z");
  }

  private static Schedule committed(int hour, boolean... on) {
    List<ScheduleInterval> intervals = new ArrayList<>();
    for (boolean each : on) {
      intervals.add(
          ScheduleInterval.newBuilder()
              .setStart(Instant.ofEpochSecond(3600L * (hour + intervals.size())))
              .setLoadMw(50)
              .setPrice(20)
              .setPowerMw(Map.of("A", 50.0, "B", 0.0))
              .setOn(Map.of("A", each, "B", false))
              .setReserveMw(Map.of("A", 10.0))
              .setReserveShortMw(5)
              .build());
    }
    return schedule(intervals);
  }

  private static Schedule schedule(List<ScheduleInterval> intervals) {
    return Schedule.newBuilder()
        .setSystem("home")
        .setStart(intervals.get(0).getStart())
        .setRevision(1)
        .setStatus(ScheduleStatus.FEASIBLE)
        .setObjective(0.00117)
        .setCost(0.00117)
        .setEmission(0)
        .setSolveMillis(1)
        .setWeights(Map.of("cost", 1.0))
        .setIntervals(intervals)
        .build();
  }
}
