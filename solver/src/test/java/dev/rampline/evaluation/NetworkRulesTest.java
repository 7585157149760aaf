package dev.rampline.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.evaluation.ac.SmallGrids;
import dev.rampline.model.Case;
import dev.rampline.model.Commitment;
import dev.rampline.model.Interval;
import dev.rampline.model.Network;
import dev.rampline.model.NetworkState;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The feeder is lossless, is rated 120 MVA and collapses past 250 MW at 1 p.u. */
class NetworkRulesTest {
  @Test
  void theVoltagesOfTheUnitsBusesAreEnough() {
    Evaluation evaluation = feeder(100, 100, Map.of(1, 1.0));

    assertThat(evaluation.violations()).isEmpty();
    assertThat(evaluation.voltageDeviation()).isCloseTo(0.021094, within(1e-6));
    assertThat(evaluation.lIndex()).isCloseTo(0.208712, within(1e-6));
  }

  @Test
  void powerThatTheSlackBusLacksIsAFault() {
    assertThat(described(feeder(100, 99, Map.of(1, 1.0))))
        .containsExactly("interval 1: undeclared power deficit of 1 MW");
  }

  @Test
  void eachBrokenLimitIsNamedWithItsPlace() {
    assertThat(described(feeder(200, 200, Map.of(1, 1.0))))
        .containsExactly(
            "interval 1: bus 2: voltage below its minimum by 0.005573 p.u.",
            "interval 1: branch line: flow above its maximum by 103.6068 MVA");
  }

  @Test
  void aVoltageThatThePowerFlowContradictsIsAFault() {
    assertThat(described(feeder(100, 100, Map.of(1, 1.0, 2, 1.0))))
        .containsExactly("interval 1: bus 2: voltage reported too high by 0.02109 p.u.");
  }

  @Test
  void aLoadPastCollapseIsAFaultWithFiniteTotals() {
    Evaluation evaluation = feeder(300, 300, Map.of(1, 1.0));

    assertThat(described(evaluation)).containsExactly("interval 1: the power flow has no solution");
    assertThat(evaluation.objective()).isFinite();
  }

  @Test
  void everyMissingControlIsNamed() {
    Evaluation evaluation =
        evaluate(SmallGrids.ring(), Map.of("A", 200.0, "B", 0.0, "C", 0.0), Map.of(7, 1.0));

    assertThat(described(evaluation))
        .containsExactly(
            "interval 1: bus 4: voltagePu is missing",
            "interval 1: branch tap: tapRatio is missing",
            "interval 1: compensator C: compensatorMvar is missing");
  }

  @Test
  void aUnitThatIsOffGivesNoReactivePower() {
    Case system = SmallGrids.feeder().withSeries(Series.ofLoad(100));
    Network network = system.network();
    Network.Connection own = network.connections().get("A");
    Case shared =
        system.toBuilder()
            .add(Thermal.of("B", 0, 100, Quadratic.ZERO).withCommitment(Commitment.FREE))
            .network(
                new Network(
                    network.baseMva(),
                    network.slackBus(),
                    network.buses(),
                    network.branches(),
                    network.compensators(),
                    Map.of("A", new Network.Connection(own.bus(), 0, 0), "B", own)))
            .build();
    Interval.Builder interval =
        Interval.builder()
            .powerMw(Map.of("A", 100.0, "B", 0.0))
            .network(
                new NetworkState(
                    Map.of(1, 1.0), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), List.of()));

    assertThat(
            Decisions.broken(Problem.of(shared), List.of(interval.on(Map.of("B", true)).build())))
        .isEmpty();
    assertThat(
            Decisions.broken(Problem.of(shared), List.of(interval.on(Map.of("B", false)).build())))
        .singleElement()
        .asString()
        .startsWith("interval 1: bus 1: reactive power above its maximum");
  }

  private static Evaluation feeder(double loadMw, double outputMw, Map<Integer, Double> voltages) {
    Case system = SmallGrids.feeder().withSeries(Series.ofLoad(loadMw));
    return evaluate(system, Map.of("A", outputMw), voltages);
  }

  private static Evaluation evaluate(
      Case system, Map<String, Double> powerMw, Map<Integer, Double> voltages) {
    NetworkState state =
        new NetworkState(voltages, Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), List.of());
    return Evaluator.evaluate(
        Problem.of(system), List.of(Interval.builder().powerMw(powerMw).network(state).build()));
  }

  private static List<String> described(Evaluation evaluation) {
    return evaluation.violations().stream().map(Violation::describe).toList();
  }
}
