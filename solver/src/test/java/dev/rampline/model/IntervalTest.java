package dev.rampline.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntervalTest {
  @Test
  void aClearingPriceThatWasNeverGivenFollowsThePrice() {
    Interval interval = Interval.builder().price(20).build();

    assertThat(interval.clearingPrice()).isEqualTo(20);
    assertThat(interval.toBuilder().price(30).build().clearingPrice()).isEqualTo(30);
    assertThat(interval)
        .isEqualTo(interval.toBuilder().clearingPrice(20).build())
        .hasSameHashCodeAs(interval.toBuilder().clearingPrice(20).build());
  }

  @Test
  void aClearingPriceThatWasGivenStays() {
    Interval interval = Interval.builder().price(20).clearingPrice(20).build();

    assertThat(interval.toBuilder().price(30).build().clearingPrice()).isEqualTo(20);
  }

  @Test
  void aFileMayLeaveTheClearingPriceOutButIsWrittenWithIt(@TempDir Path folder) throws IOException {
    String text =
        """
        {"intervals": [{"price": 7}, {"price": 7, "clearingPrice": 0}]}""";

    Schedule read = ScheduleJson.read(Files.writeString(folder.resolve("plan.json"), text));

    assertThat(read.intervals()).extracting(Interval::clearingPrice).containsExactly(7.0, 0.0);
    assertThat(ScheduleJson.write(read)).contains("\"clearingPrice\": 7", "\"clearingPrice\": 0");
  }
}
