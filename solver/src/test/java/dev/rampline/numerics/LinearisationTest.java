package dev.rampline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

class LinearisationTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double ERROR = 1e-6;

  private final Program source = new Program();
  private final Program target = new Program();

  @Test
  void linearPartIsCopiedWithoutDroppedRowsOrExtraNodes() {
    int a = source.variable(1, 9, 5);
    int kept = source.row(6, INFINITY);
    int dropped = source.row(8, 8);
    source.coefficient(kept, a, 2);
    source.coefficient(dropped, a, 1);
    source.setCost(a, 4);
    source.weigh(0.5, a, kept);
    source.add((out, x, y) -> out.slope(a, 3));
    target.variable(0, 0);

    Linearisation copy = linearise(new double[] {8, 16, 8}, dropped);

    DualSimplex simplex = new DualSimplex(target);
    assertThat(target.size()).isEqualTo(3);
    assertThat(target.scale(copy.nodeOf(a))).isEqualTo(5);
    assertThat(simplex.solve(INFINITY)).isCloseTo(0.5 * 7 * 3, within(ERROR));
    assertThat(simplex.multiplier(copy.nodeOf(kept))).isCloseTo(3.5, within(ERROR));
    assertThatIllegalArgumentException().isThrownBy(() -> copy.nodeOf(dropped));
  }

  @Test
  void curvedRowBecomesItsTangentAndOnlyItsCurvedVariableIsHeldNear() {
    int flow = source.variable(0, 8);
    int power = source.variable(0, 100);
    int row = source.row(0, 0);
    source.setCost(power, -1);
    quadratic(power, 1e-3);
    source.add(
        (out, x, y) -> {
          out.value(row, x[flow] * x[flow] - x[power]);
          out.jacobian(row, flow, 2 * x[flow]);
          out.jacobian(row, power, -1);
          out.hessian(flow, flow, -2 * y[row]);
        });

    Linearisation copy = linearise(new double[] {3, 9, 0});

    DualSimplex simplex = new DualSimplex(target);
    simplex.solve(INFINITY);
    assertThat(target.max(copy.nodeOf(power))).isEqualTo(100);
    assertThat(target.min(copy.nodeOf(flow))).isEqualTo(1);
    assertThat(simplex.value(copy.nodeOf(flow))).isCloseTo(5, within(ERROR));
    assertThat(simplex.value(copy.nodeOf(power))).isCloseTo(9 + 6 * 2, within(ERROR));
    assertThat(simplex.value(copy.nodeOf(row))).isCloseTo(0, within(ERROR));
  }

  @Test
  void changingJacobianAloneHoldsAVariableNearUnlessItsRowIsDropped() {
    int a = source.variable(0, 8);
    int b = source.variable(0, 8);
    int kept = source.row(0, 64);
    int dropped = source.row(0, 64);
    source.add(
        (out, x, y) -> {
          out.value(kept, x[a] * x[a]);
          out.jacobian(kept, a, 2 * x[a]);
          out.value(dropped, x[b] * x[b]);
          out.jacobian(dropped, b, 2 * x[b]);
          out.hessian(b, b, -2 * y[dropped]);
        });

    Linearisation copy = linearise(new double[] {4, 4, 16, 16}, dropped);

    assertThat(target.max(copy.nodeOf(a))).isEqualTo(6);
    assertThat(target.max(copy.nodeOf(b))).isEqualTo(8);
  }

  @Test
  void convexCostIsFollowedMostCloselyNearThePoint() {
    int a = source.variable(0, 100);
    source.weigh(0.5, a);
    quadratic(a, 1);
    for (double point : new double[] {0, 1e-7, 3, 50, 80, 100}) {
      Program linear = new Program();
      int copy = new Linearisation(source, at(new double[] {point}), allBut(), linear).nodeOf(a);
      DualSimplex simplex = new DualSimplex(linear);
      for (int value = 0; value <= 100; value += 2) {
        simplex.setBounds(copy, value, value);
        double error = simplex.solve(INFINITY) / 0.5 - (value * value - point * point);
        // A chord is off by a quarter of its width squared, and the widest here is under 43.
        assertThat(error).isBetween(-1e-4, Math.abs(value - point) <= 4 ? 20.0 : 460.0);
      }
    }
  }

  @Test
  void hugeRangeIsSampledNearThePointAndStaysOpen() {
    int a = source.variable(0, INFINITY, 10);
    source.setCost(a, -40);
    quadratic(a, 1);

    int copy = linearise(new double[] {20}).nodeOf(a);

    DualSimplex simplex = new DualSimplex(target);
    simplex.solve(INFINITY);
    assertThat(simplex.value(copy)).isCloseTo(20, within(ERROR));
    simplex.setBounds(copy, 1000, 1000);
    assertThat(simplex.solve(INFINITY)).isFinite();
  }

  @Test
  void pinnedVariableGetsOnlyItsSlope() {
    int a = source.variable(7, 7);
    quadratic(a, 1);

    int copy = linearise(new double[] {5}).nodeOf(a);

    assertThat(target.size()).isEqualTo(1);
    assertThat(target.cost(copy)).isEqualTo(14);
  }

  private void quadratic(int variable, double factor) {
    source.add(
        (out, x, y) -> {
          out.slope(variable, 2 * factor * x[variable]);
          out.hessian(variable, variable, 2 * factor);
        });
  }

  private Linearisation linearise(double[] values, int... dropped) {
    return new Linearisation(source, at(values), allBut(dropped), target);
  }

  private static Point at(double[] values) {
    return new Point(values, new double[values.length], true);
  }

  private BitSet allBut(int... dropped) {
    BitSet kept = new BitSet();
    kept.set(0, source.size());
    for (int node : dropped) {
      kept.clear(node);
    }
    return kept;
  }
}
