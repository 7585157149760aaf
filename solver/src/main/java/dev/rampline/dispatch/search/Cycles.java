package dev.rampline.dispatch.search;

import dev.rampline.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The runs of intervals between one set of final volumes and the next. Water cannot cross them. */
final class Cycles {
  private final int[] starts;
  private final int[] cycleOf;

  Cycles(Problem problem) {
    int length = problem.series().length();
    starts =
        IntStream.concat(
                IntStream.of(0, length), problem.cycleEnds().stream().mapToInt(end -> end + 1))
            .sorted()
            .distinct()
            .toArray();
    cycleOf = new int[length];
    for (int cycle = 0; cycle < count(); cycle++) {
      Arrays.fill(cycleOf, starts[cycle], starts[cycle + 1], cycle);
    }
  }

  int count() {
    return starts.length - 1;
  }

  int of(int t) {
    return cycleOf[t];
  }

  /** A cycle's first interval; for the one after the last, the length of the horizon. */
  int start(int cycle) {
    return starts[cycle];
  }
}
