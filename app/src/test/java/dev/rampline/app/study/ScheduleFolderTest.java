package dev.rampline.app.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.Run;
import dev.rampline.app.study.CaseVariants.Mix;
import dev.rampline.app.study.output.Report;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Weights;
import dev.rampline.solvers.Solvers;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleFolderTest {
  @Test
  void aVariedCaseIsSavedSoThatCheckAcceptsItsSchedule(@TempDir Path out) {
    Case varied =
        CaseVariants.withMix(BuiltInCases.named("ieee30-wind-solar"), Mix.WIND, 0.5)
            .withObjective(Weights.of(1, 20));

    Path folder = save(out, varied, Solvers.named(Solvers.DEFAULT).solve(varied));

    Run check = Run.of("check", folder + "/case.json", folder + "/gwo.json");
    assertThat(check.exit()).as(check.out() + check.err()).isZero();
    assertThat(folder.toFile().list()).containsOnly("case.json", "gwo.json", "voltages.svg");
  }

  @Test
  void heatAndPowerGetARegionForEachShape(@TempDir Path out) {
    Case system = BuiltInCases.named("chp7");

    Path folder = save(out, system, quickly(system));

    assertThat(folder.toFile().list())
        .containsOnly("case.json", "gwo.json", "chp-region-1.svg", "chp-region-2.svg");
    assertThat(folder.resolve("chp-region-2.svg")).content().contains(system.chp().get(1).id());
  }

  @Test
  void reservoirsGetTheirDayDrawn(@TempDir Path out) {
    Case system = BuiltInCases.named("hts");

    Path folder = save(out, system, quickly(system));

    assertThat(folder.toFile().list())
        .contains("gwo-power.svg", "gwo-cost.svg", "gwo-discharge.svg", "gwo-hydro-power.svg");
    assertThat(folder.resolve("gwo-volume.svg")).content().contains(">H1<", ">H4<");
  }

  @Test
  void anInfeasibleScheduleIsNotSavedAndNoEarlierOneStandsInForIt(@TempDir Path out) {
    Case system = BuiltInCases.named("eed10-lossless");
    Case overloaded = system.withSeries(Series.ofLoad(9000));
    assertThat(save(out, system, quickly(system)).resolve("gwo.json")).exists();

    Path folder = save(out, overloaded, quickly(overloaded));

    assertThat(folder.toFile().list()).containsOnly("case.json");
  }

  @Test
  void theBestScheduleIsTheCheapestFeasibleOne() {
    Case system = BuiltInCases.named("eed10-lossless");
    Schedule cheap = quickly(system.withSeries(Series.ofLoad(1500)));
    BestSchedule best = new BestSchedule();

    best.offer(3, cheap.withSolveMillis(-1));
    best.offer(2, cheap);
    best.offer(1, quickly(system));
    best.offer(0, quickly(system.withSeries(Series.ofLoad(1)).toBuilder().unservedCost(1).build()));

    assertThat(best.get()).isSameAs(cheap);
  }

  private static Schedule quickly(Case system) {
    return Solvers.named("gwo", 10, 5).solve(system);
  }

  private static Path save(Path out, Case system, Schedule schedule) {
    Report report = new Report(new PrintWriter(Writer.nullWriter()), out);
    ScheduleFolder.save(report, "../One", system, Map.of("gwo", schedule), "gwo");
    return out.resolve("schedules/one");
  }
}
