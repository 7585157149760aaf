package dev.rampline.rolling;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.mw;
import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units whose range is negative, in whole or in part. */
final class ConsumersTest {
  @ParameterizedTest
  @CsvSource({"-10, 4, -10, -14", "-10, 20, -20, -40", "50, 20, -20, -40"})
  void returnsWithinARampOfZeroOrAtItsNearestOutput(
      double maxMw, double rampMw, double firstMw, double secondMw) {
    Case system =
        Case.builder("works")
            .add(thermal("A", 0, 300, 10))
            .add(thermal("pump", -50, maxMw, 500).withRamp(Ramp.of(rampMw).withInitialMw(-50.0)))
            .series(Series.ofLoad(100))
            .build();
    RollingStep step = RollingStep.of(system, new Dispatcher()).withHorizonHours(1);
    List<Plan> plans = new ArrayList<>();
    PlantState state = PlantState.at(DAY);
    for (int t = 0; t < 4; t++) {
      if (t == 1 || t == 2) {
        state = state.restricted(availability("pump", hour(t), t == 2));
      }
      plans.add(step.plan(state, Outlook.EMPTY));
      state = plans.get(t).next();
    }

    assertThat(plans)
        .extracting(plan -> mw(plan, "pump"))
        .containsExactly(-50.0, 0.0, firstMw, secondMw);
    assertThat(plans)
        .flatExtracting(plan -> plan.schedule().warnings())
        .containsExactly("pump is out of service");
  }
}
