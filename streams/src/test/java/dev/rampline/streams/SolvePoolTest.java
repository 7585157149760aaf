package dev.rampline.streams;

import static dev.rampline.streams.Bench.hour;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.rolling.internal.Outcome;
import dev.rampline.rolling.internal.SystemState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The test plays the pool's threads, and runs what it is handed. */
class SolvePoolTest {
  private final Queue<Runnable> handed = new ArrayDeque<>();
  private final List<Integer> solved = new ArrayList<>();
  private final SolvePool pool = new SolvePool(handed::add, 1, 2);

  @Test
  void theNearestGateGoesFirstAndTheFarthestIsTurnedAway() {
    List<Solve> solves = Stream.of(9, 5, 7, 1).map(gate -> submit(gate, true)).toList();

    while (!handed.isEmpty()) {
      handed.remove().run();
    }

    assertThat(solved).containsExactly(9, 1, 5);
    assertThat(solves).extracting(Solve::isCancelled).containsExactly(false, false, true, false);
  }

  @Test
  void aQuickSolvePassesSlowOnesThatWait() {
    submit(1, true);
    submit(2, true);
    submit(3, false);

    assertThat(handed).hasSize(2);
    List.copyOf(handed).get(1).run();
    assertThat(solved).containsExactly(3);
  }

  private Solve submit(int gateHour, boolean slow) {
    Solve solve =
        new Solve(
            () -> {
              solved.add(gateHour);
              return new Outcome.Failed(
                  SystemState.NEW, hour(gateHour), new Exception("any outcome"));
            },
            hour(gateHour),
            () -> slow ? Solve.Pace.SLOW : Solve.Pace.QUICK);
    pool.submit(solve);
    return solve;
  }
}
