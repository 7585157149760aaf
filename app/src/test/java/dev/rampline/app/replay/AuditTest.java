package dev.rampline.app.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.app.testing.Site;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.evaluation.BudgetRules;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Thermal;
import dev.rampline.model.Weights;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class AuditTest {
  private static final Instant DAY = Instant.parse("2026-06-03T00:00:00Z");

  /**
   * Its cycles of five hours end neither with an audit's blocks of a week nor with a run of 8 days.
   */
  private static final Case CAPPED =
      Case.builder("capped")
          .add(
              Thermal.of("cheap", 0, 10, new Quadratic(0, 10, 0)),
              Thermal.of("dear", 0, 10, new Quadratic(0, 50, 0)))
          .budgets(List.of(new Budget("permit", Budget.Of.ENERGY, List.of("cheap"), 20)))
          .series(Series.ofLoad(10, 10, 10, 10, 10))
          .build();

  @Test
  void eachCycleIsHeldToItsOwnCapAndTheLastGetsItsShare() {
    Audit audit = new Audit(new Simulation(Scenario.of(CAPPED, DAY, 8, 0, 1)), false);
    for (int t = 0; t < 192; t++) {
      // Each cycle spends all that it may in its first two hours. One spends more, before a block
      // ends.
      double mw = t % 5 < 2 ? 10 : t == 167 ? 3 : 0;
      audit.add(Interval.builder().powerMw(Map.of("cheap", mw, "dear", 10 - mw)).build());
    }

    assertThat(audit.account().shortfalls())
        .containsExactly(
            new Shortfall(170, "permit", BudgetRules.EXCEEDED, 3),
            new Shortfall(192, "permit", BudgetRules.EXCEEDED, 12));
  }

  @Test
  void hindsightKeepsEveryCapAndCountsOnlyWhatIsLeftAtTheEnd() {
    Case system =
        CaseJson.parse(
            CaseJson.write(Site.CASE)
                .replace("\"finalValue\"", "\"lossPerHour\": 0.01, \"finalValue\""));
    Simulation simulation = new Simulation(Scenario.of(system, DAY, 8, 0, 1));
    Account account = Hindsight.of(simulation, new Dispatcher(), true);
    Evaluation whole = Evaluator.evaluate(Problem.of(simulation.realized()), account.intervals());

    assertThat(account.shortfalls()).isEmpty();
    assertThat(whole.violations()).isEmpty();
    assertThat(account.objective()).isNegative().isCloseTo(whole.objective(), within(1e-4));
    assertThat(account.budgets().get(0).used()).isCloseTo(64 * 15, within(1e-3));
    assertThat(account.turnover(Weights.COST))
        .isCloseTo(64 * 300 + account.trades().earned() + 10, within(0.1));
  }
}
