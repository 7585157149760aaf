package dev.rampline.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PublishedSchedulesTest {
  private static final Instant TEN = Instant.parse("2024-06-03T10:00:00Z");

  @Test
  void aRevisionOfTheRunningIntervalReplacesAllThatFollowsIt() {
    SystemOutputs planned = with(with(SystemOutputs.NONE, 0, 0), 60, 60);
    assertThat(planned.inForceAt(at(20)).map(BindingInterval::from)).contains(at(0));
    assertThat(planned.nextAfter(at(20)).map(BindingInterval::from)).contains(at(60));
    assertThat(planned.inForceAt(at(60)).map(BindingInterval::from)).contains(at(60));
    assertThat(planned.inForceAt(at(120))).isEmpty();

    SystemOutputs revised = with(planned, 0, 20);

    assertThat(revised.orders())
        .extracting(BindingInterval::from, BindingInterval::until)
        .containsExactly(tuple(at(0), at(20)), tuple(at(20), at(60)));
  }

  @Test
  void aListenerThatFallsBehindIsCutOffAndTheOthersGoOn() throws InterruptedException {
    PackedSchedule large = new PackedSchedule(schedule(0, 0, "x".repeat(1 << 20)));
    EventStreams streams = new EventStreams();
    EventStreams.Listener stalled = streams.listen("a");
    EventStreams.Listener quick = streams.listen("a");
    EventStreams.Listener ofAnother = streams.listen("b");

    for (int sent = 0; sent < 20; sent++) {
      streams.publish("a", large);
      assertThat(quick.next(Duration.ZERO)).isSameAs(large);
    }

    assertThat(List.of(stalled.isOpen(), quick.isOpen())).containsExactly(false, true);
    assertThat(ofAnother.next(Duration.ZERO)).isNull();
  }

  @Test
  void textInAScheduleCannotBeginAnEvent() {
    String warning = "a\r\n\r\nevent: forged";

    String json = new String(new PackedSchedule(schedule(0, 0, warning)).json(), UTF_8);

    assertThat(json).doesNotContain("\n", "\r");
    assertThat(JsonTrees.parse(json).at("/warnings/0").asText()).isEqualTo(warning);
  }

  private static SystemOutputs with(SystemOutputs outputs, int startMinute, int fromMinute) {
    Schedule schedule = schedule(startMinute, fromMinute, "");
    return outputs.with(schedule, new PackedSchedule(schedule), TEN, TEN);
  }

  private static Schedule schedule(int startMinute, int fromMinute, String warning) {
    AvroSerdes.trustRecords();
    // In Avro, zeros are a value of any type.
    byte[] zeros = new byte[1024];
    Schedule schedule = AvroBytes.read(Schedule.class, zeros);
    schedule.setIntervals(List.of(AvroBytes.read(ScheduleInterval.class, zeros)));
    schedule.setWeights(Map.of("cost", 1.0));
    schedule.setIntervalMinutes(60);
    schedule.setStart(at(startMinute));
    schedule.setFrom(at(fromMinute));
    schedule.setWarnings(List.of(warning));
    return schedule;
  }

  private static Instant at(int minute) {
    return TEN.plus(Duration.ofMinutes(minute));
  }
}
