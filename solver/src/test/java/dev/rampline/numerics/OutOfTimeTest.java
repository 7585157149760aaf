package dev.rampline.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutOfTimeTest {
  private static final Settings TIGHT = new Settings(0.3, 1e-10, 1e-7, 100);

  /** Wherever time runs out, in the ordering, the analysis or a factorisation. */
  @Test
  void aSolveAbandonedInsideAStepGivesAFinitePoint() {
    Program program = new Program();
    int total = program.row(150, 150);
    int[] limits = IntStream.range(0, 40).map(k -> program.row(0, 200)).toArray();
    for (int k = 0; k < 300; k++) {
      int variable = program.variable(0, 1);
      program.setCost(variable, 1 + k);
      program.coefficient(total, variable, 1);
      IntStream.of(limits).forEach(row -> program.coefficient(row, variable, 1.0 / row));
    }
    int[] asked = {0};
    new InteriorPoint(program, () -> asked[0]++ < 0)
        .solve(program.centre(), new double[program.size()], TIGHT);
    assertThat(asked[0]).isGreaterThan(10);
    for (int checks = 0; checks < asked[0]; checks++) {
      int[] left = {checks};
      InteriorPoint method = new InteriorPoint(program, () -> left[0]-- <= 0);

      Point point = method.solve(program.centre(), new double[program.size()], TIGHT);

      assertThat(point.converged()).isFalse();
      assertThat(Arrays.stream(point.values())).allMatch(Double::isFinite);
      assertThat(left[0]).as("nothing goes on after the first refusal").isEqualTo(-1);
    }
  }
}
