package dev.rampline.app.command.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.schemas.BudgetUse;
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

  @Test
  void showsHeatStoresAndBudgets() {
    ScheduleInterval binding =
        ScheduleInterval.newBuilder()
            .setStart(Instant.EPOCH)
            .setLoadMw(1)
            .setPrice(-5)
            .setPowerMw(Map.of("grid", 1.0))
            .setHeatDemandMwth(12.0)
            .setHeatPrice(40.0)
            .setHeatMwth(Map.of("tank", 12.0))
            .setStoredMwh(Map.of("tank", 30.0))
            .build();
    Schedule schedule = schedule(List.of(binding));
    schedule.setBudgets(Map.of("co2", new BudgetUse(90.0, 25.0)));

    assertThat(ScheduleText.of(schedule).lines())
        .contains(
            "  heat 12.0 MWth at 40.00 per MWh",
            "  MWh stored: tank 30.0",
            "  budget co2: 90.00 used by the end of the cycle, at a shadow price of 25.00");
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
