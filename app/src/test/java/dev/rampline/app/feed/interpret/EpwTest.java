package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.rolling.Quantity;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EpwTest {
  @TempDir Path folder;

  @Test
  void readsHoursEndingInTheLocationsZoneAndLeavesOutMissingValues() {
    SampleFile sample = epw(1, row(1, 0, "3.5") + row(2, 0, "99.9") + row(3, 0, "4.5"));
    assertThat(sample.hours(Quantity.TEMPERATURE)).isEqualTo("2026-03-14T05Z 3.5 _ 4.5");
    assertThat(sample.hours(Quantity.IRRADIANCE)).isEqualTo("2026-03-14T05Z 120 120 120");
    assertThat(sample.hours(Quantity.WIND_SPEED)).isEqualTo("2026-03-14T05Z 6.5 6.5 6.5");
  }

  @Test
  void minutesEndThePartsOfAnHour() {
    SampleFile sample = epw(2, row(1, 30, "1") + row(1, 60, "2") + row(2, 30, "5"));
    assertThat(sample.hours(Quantity.TEMPERATURE)).isEqualTo("2026-03-14T05Z 1.5 5");
  }

  private SampleFile epw(int rowsAnHour, String rows) {
    return SampleFile.of(
        folder,
        "LOCATION,Town,-,-,-,0,40.0,-75.0,-5.0,10\nCOMMENTS 1,none\nDATA PERIODS,1,"
            + rowsAnHour
            + ",Data,Sunday,1/1,12/31\n"
            + rows);
  }

  private static String row(int hour, int minute, String temperature) {
    return "2026,3,14,"
        + hour
        + ","
        + minute
        + ",?9,"
        + temperature
        + ",1,80,101000,700,1415,280,120,90,30,0,0,0,0,200,6.5,5,5\n";
  }
}
