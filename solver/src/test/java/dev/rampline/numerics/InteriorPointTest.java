package dev.rampline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InteriorPointTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Settings TIGHT = new Settings(0.3, 1e-10, 1e-8, 100);

  private final Program program = new Program();

  @Test
  void linearProgramEndsOnItsVertexWithItsShadowPrice() {
    int cheap = priced(0, 60, 10);
    int dear = priced(0, 100, 25);
    int demand = sum(90, 90, cheap, dear);

    Point point = solve();

    assertThat(point.converged()).isTrue();
    assertThat(point.values()[cheap]).isCloseTo(60, within(1e-6));
    assertThat(point.values()[dear]).isCloseTo(30, within(1e-6));
    assertThat(point.multipliers()[demand]).isCloseTo(25, within(1e-6));
  }

  @Test
  void boundsMayChangeBetweenSolves() {
    int cheap = priced(0, 60, 10);
    int dear = priced(0, 100, 25);
    int demand = sum(90, INFINITY, cheap, dear);
    InteriorPoint method = new InteriorPoint(program, () -> false);
    Point first = method.solve(program.centre(), new double[program.size()], TIGHT);

    program.setBounds(dear, 50, 50);
    Point second = method.solve(first.values(), first.multipliers(), TIGHT);

    assertThat(second.values()[cheap]).isCloseTo(40, within(1e-6));
    assertThat(second.multipliers()[demand]).isCloseTo(10, within(1e-6));
  }

  @Test
  void nonConvexRowIsFollowedToALocalOptimum() {
    int a = priced(-2, 3, 1);
    int b = priced(-2, 3, 1);
    int circle = program.row(2, 2);
    program.add(
        (out, x, y) -> {
          out.value(circle, x[a] * x[a] + x[b] * x[b]);
          out.jacobian(circle, a, 2 * x[a]);
          out.jacobian(circle, b, 2 * x[b]);
          out.hessian(a, a, -2 * y[circle]);
          out.hessian(b, b, -2 * y[circle]);
        });
    double[] start = {0.5, -1, 0};

    Point point = new InteriorPoint(program, () -> false).solve(start, new double[3], TIGHT);

    assertThat(point.converged()).isTrue();
    assertThat(point.values()[a]).isCloseTo(-1, within(1e-6));
    assertThat(point.values()[b]).isCloseTo(-1, within(1e-6));
  }

  @Test
  void impossibleProgramEndsUnconvergedWithFiniteValues() {
    sum(500, 500, priced(0, 60, 10), priced(0, 100, 25));

    Point point = solve();

    assertThat(point.converged()).isFalse();
    assertThat(Arrays.stream(point.values()).allMatch(Double::isFinite)).isTrue();
  }

  @Test
  void pinnedVariablesStillCountInTheRowsAndTermsOfAMostlyPinnedProgram() {
    int[] pinned = IntStream.range(0, 3000).map(k -> priced(2, 2, 1)).toArray();
    int curved = priced(0, 100, 0);
    int dear = priced(0, 100, 25);
    int demand = sum(6090, 6090, pinned);
    int free = sum(-INFINITY, INFINITY, curved, pinned[0]);
    program.coefficient(demand, dear, 1);
    program.add(
        (out, x, y) -> {
          out.slope(curved, x[curved]);
          out.hessian(curved, curved, 1);
          out.value(demand, x[pinned[0]] * x[curved]);
          out.jacobian(demand, curved, x[pinned[0]]);
          out.jacobian(demand, pinned[0], x[curved]);
          out.hessian(curved, pinned[0], -y[demand]);
        });
    InteriorPoint method = new InteriorPoint(program, () -> false);

    Point point = method.solve(program.centre(), new double[program.size()], TIGHT);

    assertThat(point.converged()).isTrue();
    assertThat(point.values()[curved]).isCloseTo(45, within(1e-6));
    assertThat(point.values()[free]).isCloseTo(47, within(1e-6));
    assertThat(point.multipliers()[demand]).isCloseTo(22.5, within(1e-6));
    assertThat(method.work()).isBetween(1L, 10L * program.size());
  }

  private int priced(double min, double max, double cost) {
    int variable = program.variable(min, max);
    program.setCost(variable, cost);
    return variable;
  }

  private int sum(double min, double max, int... variables) {
    int row = program.row(min, max);
    for (int variable : variables) {
      program.coefficient(row, variable, 1);
    }
    return row;
  }

  private Point solve() {
    return new InteriorPoint(program, () -> false)
        .solve(program.centre(), new double[program.size()], TIGHT);
  }
}
