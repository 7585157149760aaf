package dev.rampline.model.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.SeriesDraft;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.RollingStep;
import dev.rampline.rolling.UnitReport;
import dev.rampline.solvers.Solvers;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every kind of unit must do. Each has a sample in {@code kinds/}: a small feasible case in
 * which a unit with the id "unit" runs, has every input, and has a state that limits it.
 */
@ParameterizedClass
@MethodSource("kinds")
class UnitKindsTest {
  private static final String ID = "unit";
  private static final Instant MIDNIGHT = Instant.parse("2026-06-03T00:00:00Z");

  private final UnitKind<Unit> kind;
  private final Case sample;
  private final Unit unit;
  private final RollingStep step;

  UnitKindsTest(UnitKind<?> declared) {
    sample =
        CaseJson.read(Path.of("src", "test", "resources", "kinds", declared.field() + ".json"));
    unit = sample.fleet().get(ID);
    kind = UnitKinds.of(unit);
    assertThat(unit).isInstanceOf(declared.type());
    step =
        RollingStep.of(sample, new Dispatcher())
            .withEnd(
                MIDNIGHT.plus(
                    Duration.ofMinutes(sample.intervalMinutes())
                        .multipliedBy(sample.series().length())));
  }

  static Stream<Named<UnitKind<?>>> kinds() {
    return UnitKinds.ALL.stream().map(kind -> Named.of(kind.name(), kind));
  }

  @Test
  void itsCaseSurvivesBeingWrittenAndRebuilt() {
    assertThat(CaseJson.parse(CaseJson.write(sample))).isEqualTo(sample);
    assertThat(sample.toBuilder().build()).isEqualTo(sample);
  }

  @Test
  void itsSampleHasEveryInputThatItTakes() {
    assertThat(
            Stream.of(Input.values())
                .filter(
                    input -> input.isPerUnit() && !input.valuesIn(sample.series(), ID).isEmpty()))
        .containsExactlyInAnyOrderElementsOf(kind.inputs());
  }

  @Test
  void aScheduleHoldsTheOutputsThatItDeclares() {
    Schedule schedule = new Dispatcher().solve(sample);
    List<Interval> intervals = new ArrayList<>(schedule.intervals());
    intervals.addAll(new Dispatcher().solve(withCommitmentAndReserve()).intervals());
    List<Attribute<?>> held =
        Attribute.ALL.stream()
            .filter(
                attribute ->
                    intervals.stream()
                        .anyMatch(interval -> interval.outputs().get(attribute).containsKey(ID)))
            .toList();

    assertThat(schedule.shortfalls()).isEmpty();
    assertThat(held).containsExactlyInAnyOrderElementsOf(kind.attributes());
    assertThat(kind.emits(unit)).isEqualTo(schedule.emission() != 0);
  }

  @Test
  void everySolverPlansItOrRefusesItByName() {
    // The papers' algorithms refuse fuel prices, which would leave their own kinds untried.
    Case unpriced =
        CaseJson.parse(CaseJson.write(sample).replaceAll(",\\s*\"fuelPrice\": \\{[^}]*}", ""));
    assertThat(Input.FUEL_PRICE.valuesIn(unpriced.series(), ID)).isEmpty();
    for (String name : Solvers.names()) {
      Solver solver =
          name.equals(Solvers.DEFAULT) ? Solvers.named(name) : Solvers.named(name, 8, 3);
      try {
        assertThat(output(solver.solve(unpriced))).isPositive();
      } catch (BadInputException refusal) {
        assertThat(name).isNotEqualTo(Solvers.DEFAULT);
        assertThat(refusal).hasMessageContaining(UnitKinds.place(unit));
      }
    }
  }

  @Test
  void roundByRoundItDoesAsWellAsInOneSolve() {
    List<Interval> executed = new ArrayList<>();
    for (PlantState state = PlantState.at(MIDNIGHT); !step.isOverAt(state.start()); ) {
      Plan plan = step.plan(state, Outlook.EMPTY);
      executed.add(plan.schedule().intervals().get(0));
      state = plan.next();
    }
    Evaluation whole = Evaluator.evaluate(Problem.of(sample), executed);

    assertThat(whole.violations()).isEmpty();
    assertThat(whole.objective())
        .isCloseTo(new Dispatcher().solve(sample).objective(), withinPercentage(0.1));
  }

  @Test
  void itCarriesTheStateThatItDeclares() {
    for (Case system : List.of(sample, withCommitmentAndReserve())) {
      PlantState next =
          RollingStep.of(system, new Dispatcher())
              .withHorizonHours(2)
              .plan(PlantState.at(MIDNIGHT), Outlook.EMPTY)
              .next();

      assertThat(next.units().getOrDefault(ID, UnitState.NONE).pieces())
          .containsExactlyInAnyOrderElementsOf(kind.carried(system.fleet().get(ID)));
    }
  }

  @Test
  void whatItStoresHasAGauge() {
    assertThat(
            kind.gauges(unit).stream()
                .map(Gauge::level)
                .filter(Objects::nonNull)
                .map(Attribute::field))
        .containsExactlyInAnyOrderElementsOf(
            kind.attributes().stream()
                .filter(attribute -> attribute.role() == Attribute.Role.LEVEL)
                .map(Attribute::field)
                .toList());
  }

  @Test
  void outOfServiceItGivesAndTakesNothing() {
    Schedule schedule = planAfter(new UnitReport(ID, MIDNIGHT, false, null, null, null, null));

    assertThat(output(schedule)).isCloseTo(0, within(1e-4));
    assertThat(schedule.warnings()).contains(ID + " is out of service");
  }

  @Test
  void aDerateCapsWhateverPowerItMakes() {
    double capMw = peakMw(new Dispatcher().solve(sample)) / 2;

    assertThat(peakMw(planAfter(new UnitReport(ID, MIDNIGHT, null, capMw, null, null, null))))
        .isLessThanOrEqualTo(capMw + 1e-4);
  }

  @Test
  void withoutItsTargetNothingFallsDue() {
    Case free =
        sample.toBuilder()
            .update(Unit.class, each -> UnitKinds.of(each).withoutTarget(each))
            .build();
    List<Interval> unbound =
        new Dispatcher()
            .solve(new Problem(sample, List.of(), Map.of()), SolveOptions.DEFAULT)
            .intervals();

    assertThat(Evaluator.evaluate(Problem.of(free), unbound).violations()).isEmpty();
  }

  /** The papers' algorithms refuse both, so the sample has neither. A light load leaves room. */
  private Case withCommitmentAndReserve() {
    String id = "\"id\": \"" + ID + "\",";
    String fields =
        (kind.attributes().contains(Attribute.ON) ? "\"commitment\": {}," : "")
            + (kind.attributes().contains(Attribute.RESERVE_MW) ? "\"maxReserveMw\": 5," : "");
    List<Double> light = Collections.nCopies(sample.series().length(), 35.0);
    return CaseJson.parse(CaseJson.write(sample).replace(id, id + fields))
        .withSeries(
            new SeriesDraft(sample.series())
                .put(Input.LOAD, light)
                .put(Input.RESERVE, light)
                .build());
  }

  private Schedule planAfter(UnitReport report) {
    return step.plan(PlantState.at(MIDNIGHT).restricted(report), Outlook.EMPTY).schedule();
  }

  private static double peakMw(Schedule schedule) {
    return Math.max(0, values(schedule, Attribute.POWER_MW).max().orElseThrow());
  }

  /** All the power and heat that the unit gives or takes. */
  private static double output(Schedule schedule) {
    return DoubleStream.concat(
            values(schedule, Attribute.POWER_MW), values(schedule, Attribute.HEAT_MWTH))
        .map(Math::abs)
        .sum();
  }

  private static DoubleStream values(Schedule schedule, Attribute<Double> attribute) {
    return schedule.intervals().stream()
        .mapToDouble(interval -> interval.outputs().get(attribute).getOrDefault(ID, 0.0));
  }
}
