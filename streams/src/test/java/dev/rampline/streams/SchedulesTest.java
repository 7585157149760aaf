package dev.rampline.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.schemas.ScheduleInterval;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SchedulesTest {
  @Test
  void aRecordWithoutAClearingPriceReadsAsItsPrice() {
    ScheduleInterval published =
        ScheduleInterval.newBuilder()
            .setStart(Instant.EPOCH)
            .setLoadMw(1)
            .setPrice(7)
            .setPowerMw(Map.of())
            .build();
    assertThat(Schedules.toModel(published).clearingPrice()).isEqualTo(7);

    published.setClearingPrice(9.0);
    assertThat(Schedules.toModel(published).clearingPrice()).isEqualTo(9);
  }
}
