package dev.rampline.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.Boiler;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Storage;
import dev.rampline.model.Tariff;
import dev.rampline.model.Wind;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutagesTest {
  private static Series outFirst(String unit, double... loadMw) {
    return Series.ofLoad(loadMw).withAvailable(unit, List.of(false, true));
  }

  private static List<Double> costs(Problem problem) {
    return Evaluator.evaluate(problem, Decisions.following(problem)).costByInterval();
  }

  @Test
  void windGivesNothingAndPaysNoPenalty() {
    Wind farm = new Wind("W", 100, 0, 3, 13, 25, new Tariff(2, 0, 5), null);
    Problem idle =
        Decisions.alone(farm, outFirst("W", 0, 60).with(Series.Kind.WIND_SPEED, "W", 15, 15));
    Problem running =
        Decisions.alone(farm, outFirst("W", 1, 60).with(Series.Kind.WIND_SPEED, "W", 15, 15));

    assertThat(costs(idle)).containsExactly(0.0, 2 * 60 + 5 * 40.0);
    assertThat(Decisions.broken(idle)).isEmpty();
    assertThat(Decisions.broken(running)).singleElement().asString().contains("interval 1");
  }

  @Test
  void solarGivesNothingAndPaysNoPenalty() {
    Solar plant = new Solar("S", 100, 0, 1000, 0, 0, 25, new Tariff(2, 0, 5), null, List.of());
    Problem idle =
        Decisions.alone(plant, outFirst("S", 0, 50).with(Series.Kind.IRRADIANCE, "S", 500, 500));
    Problem running =
        Decisions.alone(plant, outFirst("S", 1, 50).with(Series.Kind.IRRADIANCE, "S", 500, 500));

    assertThat(costs(idle)).containsExactly(0.0, 100.0);
    assertThat(Decisions.broken(running)).singleElement().asString().contains("interval 1");
  }

  @Test
  void aBoilerIsExcusedItsMinimumAndItsFixedCost() {
    Problem problem =
        Decisions.alone(new Boiler("B", 10, 50, new Quadratic(100, 2, 0)), outFirst("B", 0, 0));
    Interval cold = Interval.builder().heatMwth(Map.of("B", 0.0)).build();
    Interval warm = Interval.builder().heatMwth(Map.of("B", 20.0)).build();

    assertThat(Evaluator.evaluate(problem, List.of(cold, warm)).costByInterval())
        .containsExactly(0.0, 140.0);
    assertThat(Decisions.broken(problem, List.of(cold, warm))).isEmpty();
    assertThat(Decisions.broken(problem, List.of(warm, cold))).hasSize(2);
  }

  @Test
  void aFleetDrivesOnButNeitherGivesNorTakes() {
    Storage fleet =
        new Storage("E", -10, 10, 50.0, 0, 40, null, 1, 1, 0, new Storage.Availability(5, 1, 3, 3));
    Problem problem =
        Decisions.alone(fleet, outFirst("E", 0, 5).with(Series.Kind.DRIVING, "E", 4, 0));
    List<Interval> plan = Decisions.following(problem);

    assertThat(Evaluator.certify(problem, plan, null, 0).intervals())
        .extracting(each -> each.storedMwh().get("E"))
        .containsExactly(36.0, 31.0);
    assertThat(costs(problem)).startsWith(0.0);
    for (double mw : new double[] {-1, 1}) {
      assertThat(
              Decisions.broken(
                  problem,
                  List.of(Interval.builder().powerMw(Map.of("E", mw)).build(), plan.get(1))))
          .anyMatch(broken -> broken.contains("E") && broken.contains("power"));
    }
  }

  @Test
  void aHydroPlantMaySpillWhatItsTurbinesWouldHavePassed() {
    Hydro plant =
        new Hydro(
            "H",
            5,
            50,
            0,
            200,
            100,
            null,
            2,
            10,
            1,
            new Hydro.Output(0, 0, 0, 0, 2, 3),
            Hydro.Head.END,
            null,
            0,
            List.of());
    Problem problem = Decisions.alone(plant, outFirst("H", 0, 13));

    assertThat(Decisions.broken(problem, List.of(water(0, 0, 11), water(13, 5, 1)))).isEmpty();
    assertThat(Decisions.broken(problem, List.of(water(0, 0, 12), water(13, 5, 2))))
        .hasSize(2)
        .allMatch(broken -> broken.contains("spill"));
    assertThat(Decisions.broken(problem, List.of(water(0, 2, 0), water(13, 5, 0))))
        .singleElement()
        .asString()
        .contains("discharge above");
  }

  private static Interval water(double mw, double discharge, double spill) {
    return Interval.builder()
        .powerMw(Map.of("H", mw))
        .discharge(Map.of("H", discharge))
        .spill(Map.of("H", spill))
        .build();
  }
}
