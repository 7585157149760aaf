package dev.rampline.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "250.00004, MW, 250 MW",
    "0, MW, 0 MW",
    "0.00039, MW, 0.39 kW",
    "-0.0123456, MWh, -12.3456 kWh",
    "0.00000123456, MWth, 1.2346 Wth",
    "0.00123456, '', 0.001235",
    "1e10, '', 10000000000",
    "0.02, p.u., 0.02 p.u."
  })
  void anAmountKeepsItsDigitsAtAnySize(double value, String measure, String words) {
    assertThat(Words.measured(value, measure)).isEqualTo(words);
  }

  @Test
  void anAmountThatRoundsToAMegawattIsNotAThousandKilowatts() {
    assertThat(Words.measured(0.999_999_9, "MW")).isEqualTo("1 MW");
    assertThat(Words.measured(0.999, "MW")).isEqualTo("999 kW");
  }
}
