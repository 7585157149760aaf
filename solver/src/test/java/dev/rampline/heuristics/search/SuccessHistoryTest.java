package dev.rampline.heuristics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.heuristics.search.SuccessHistory.Rates;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SuccessHistoryTest {
  private final SuccessHistory history = new SuccessHistory(1);

  @Test
  void drawsCentreOnTheRatesThatGainedMost() {
    history.reward(new Rates(0.9, 0.1), 1);
    history.reward(new Rates(0.9, 0.9), 3);
    history.endGeneration();

    assertThat(draws().stream().mapToDouble(Rates::crossover).average().orElseThrow())
        .isCloseTo(0.7, within(0.02));
    assertThat(draws().stream().map(Rates::scale).sorted().toList().get(500))
        .isCloseTo(0.9, within(0.02));
  }

  @Test
  void aGenerationWithoutAFiniteGainChangesNothing() {
    List<Rates> before = draws();

    history.endGeneration();
    history.reward(new Rates(0.9, 0.9), Double.POSITIVE_INFINITY);
    history.endGeneration();

    assertThat(draws()).isEqualTo(before);
  }

  private List<Rates> draws() {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> history.draw(random)).limit(1000).toList();
  }
}
