package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.repeated;
import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.Emission;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.rolling.Plan;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class BudgetRoundsTest {
  private static final Offset<Double> CLOSE = within(0.01);
  private static final Budget CO2 = new Budget("co2", Budget.Of.EMISSION, List.of(), 2400);

  /** Coal emits 2 for each MWh, and its cost rises, so the cap is best spent evenly: at 50 MW. */
  private static final Thermal COAL =
      Thermal.of("coal", 0, 100, new Quadratic(0, 10, 0.1))
          .withEmission(new Emission(0, 2, 0, 0, 0));

  private static final Case CAPPED = capped(CO2);

  @Test
  void eachOfThreeDaysKeepsItsCapAndSpendsItEvenly() {
    Operation operation = hourly(new Operation(Operation.event(CAPPED, "load"), DAY), 0, 72);

    assertThat(operation.binding())
        .hasSize(72)
        .allSatisfy(
            plan -> {
              assertThat(coalMw(plan)).isCloseTo(50, CLOSE);
              assertThat(use(plan).used()).isCloseTo(2400, CLOSE);
              assertThat(use(plan).price()).isCloseTo((50 - 20) / 2.0, CLOSE);
              assertThat(plan.schedule().shortfalls()).isEmpty();
            });
  }

  private static Case capped(Budget... budgets) {
    return Case.builder("capped")
        .add(COAL, thermal("clean", 0, 200, 50))
        .budgets(List.of(budgets))
        .series(Series.ofLoad(repeated(100, 24)))
        .build();
  }

  private static Operation hourly(Operation operation, int from, int to) {
    for (int h = from; h < to; h++) {
      operation.tell(forecast("load", hour(h), 100));
    }
    return operation;
  }

  private static double coalMw(Plan plan) {
    return plan.schedule().intervals().get(0).powerMw().get("coal");
  }

  private static Budget.Use use(Plan plan) {
    return plan.schedule().budgets().get("co2");
  }
}
