package dev.rampline.evaluation.ac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Network;
import dev.rampline.model.NetworkState;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.junit.jupiter.api.Test;

class PowerFlowTest {
  private static final int TAP_CHANGER = 2;
  private static final int TWO_UNIT_BUS = 3;

  @Test
  void aFeederMatchesItsClosedForm() {
    PowerFlow flow = feeder(100);

    assertThat(flow.solve()).isTrue();

    // With no reactive load, V = cos δ and P = sin 2δ / 2x.
    double angle = Math.asin(2 * 0.2) / 2;
    assertThat(flow.voltagePu(1)).isCloseTo(Math.cos(angle), within(1e-9));
    assertThat(flow.angleRadians(1)).isCloseTo(-angle, within(1e-9));
    assertThat(flow.slackDeficitMw()).isCloseTo(100, within(1e-7));
    assertThat(flow.lossMw()).isCloseTo(0, within(1e-7));
    assertThat(flow.flowMva(0)).isCloseTo(100 / Math.cos(angle), within(1e-7));
    assertThat(flow.voltageDeviation()).isCloseTo(1 - Math.cos(angle), within(1e-9));
    assertThat(flow.lIndex()).isCloseTo(Math.tan(angle), within(1e-9));
  }

  @Test
  void theLIndexReachesOneAtTheNoseOfTheCurve() {
    PowerFlow flow = feeder(249.999);

    assertThat(flow.solve()).isTrue();
    assertThat(flow.lIndex()).isBetween(0.99, 1.0);
  }

  @Test
  void aLoadPastCollapseHasNoSolutionAndDoesNotSpoilTheNext() {
    PowerFlow flow = feeder(251);
    assertThat(flow.solve()).isFalse();

    flow.setLoadMw(100);

    assertThat(flow.solve()).isTrue();
    assertThat(flow.voltagePu(1)).isGreaterThan(0.97);
  }

  @Test
  void everyBusOfARingBalancesByKirchhoffsLaw() {
    PowerFlow flow = ring();
    assertThat(flow.solve()).isTrue();

    AcGrid grid = flow.grid();
    double[] madeMw = {0, flow.slackDeficitMw(), 0, 70, 0};
    for (int i = 0; i < grid.busCount(); i++) {
      Network.Bus bus = grid.bus(i);
      double shuntMvar = bus.shuntMvar() + (bus.id() == 9 ? 12 : 0);
      Complex leaving =
          new Complex(bus.shuntMw(), -shuntMvar)
              .multiply(Math.pow(flow.voltagePu(i), 2))
              .add(new Complex(bus.loadMw(), bus.loadMvar()).multiply(1.1));
      for (int k = 0; k < grid.branchCount(); k++) {
        leaving = grid.from(k) == i ? leaving.add(mvaInto(flow, k, true)) : leaving;
        leaving = grid.to(k) == i ? leaving.add(mvaInto(flow, k, false)) : leaving;
      }
      assertThat(leaving.getReal()).isCloseTo(madeMw[i], within(1e-7));
      assertThat(leaving.getImaginary())
          .isCloseTo(grid.hasUnit(i) ? flow.reactiveMvar(i) : 0, within(1e-7));
    }
    for (int k = 0; k < grid.branchCount(); k++) {
      double greater = Math.max(mvaInto(flow, k, true).norm(), mvaInto(flow, k, false).norm());
      assertThat(flow.flowMva(k)).isCloseTo(greater, within(1e-7));
    }
  }

  @Test
  void aBusPastItsReactiveLimitGivesTheLimitAndASetPointThatKeepsIt() {
    PowerFlow flow = ring();
    flow.setVoltagePu(TWO_UNIT_BUS, 1.09);
    flow.solve();
    assertThat(flow.reactiveMvar(TWO_UNIT_BUS)).isGreaterThan(15.1);

    assertThat(flow.solveWithinReactiveLimits()).isTrue();
    assertThat(flow.solve()).isTrue();

    assertThat(flow.reactiveMvar(TWO_UNIT_BUS)).isCloseTo(15, within(1e-6));
    NetworkLimit.visitAll(
        flow,
        (kind, index, value, min, max) ->
            assertThat(value)
                .isBetween(min - kind.tolerance(flow.grid()), max + kind.tolerance(flow.grid())));
    assertThat(NetworkStates.of(flow).bindingLimits())
        .containsExactly("bus 4: reactive power at its maximum");
  }

  @Test
  void aStateRestoresTheControlsThatMadeIt() {
    PowerFlow first = ring();
    first.solve();
    NetworkState state = NetworkStates.of(first);
    PowerFlow second = new PowerFlow(first.grid());
    second.setLoadMw(220);
    second.setOutputsMw(new double[] {first.slackDeficitMw(), 70, 0});

    NetworkStates.apply(state, second);

    assertThat(second.solve()).isTrue();
    assertThat(second.slackDeficitMw()).isCloseTo(0, within(1e-7));
  }

  private static PowerFlow feeder(double loadMw) {
    PowerFlow flow = new PowerFlow(AcGrid.of(SmallGrids.feeder()));
    flow.setLoadMw(loadMw);
    return flow;
  }

  private static PowerFlow ring() {
    PowerFlow flow = new PowerFlow(AcGrid.of(SmallGrids.ring()));
    flow.setLoadMw(220);
    flow.setOutputsMw(new double[] {0, 40, 30});
    flow.setVoltagePu(flow.grid().slack(), 1.04);
    flow.setTap(TAP_CHANGER, 0.96);
    flow.setCompensatorMvar(0, 12);
    return flow;
  }

  /** An ideal transformer at the from bus, then a π section. */
  private static Complex mvaInto(PowerFlow flow, int k, boolean atFrom) {
    Network.Branch branch = flow.grid().branch(k);
    Complex ratio = ComplexUtils.polar2Complex(flow.tap(k), Math.toRadians(branch.shiftDegrees()));
    Complex from = voltage(flow, flow.grid().from(k)).divide(ratio);
    Complex to = voltage(flow, flow.grid().to(k));
    Complex near = atFrom ? from : to;
    Complex series = near.subtract(atFrom ? to : from).divide(new Complex(branch.r(), branch.x()));
    Complex current = series.add(near.multiply(new Complex(0, branch.b() / 2)));
    return near.multiply(current.conjugate()).multiply(100);
  }

  private static Complex voltage(PowerFlow flow, int bus) {
    return ComplexUtils.polar2Complex(flow.voltagePu(bus), flow.angleRadians(bus));
  }
}
