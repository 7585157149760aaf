package dev.rampline.dispatch.program;

import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Thermal;
import dev.rampline.model.Weights;
import dev.rampline.numerics.DerivativeCheck;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DispatchProgramTest {
  @Test
  void rowsAndCurvaturesMatchFiniteDifferencesAtPositivePrices() {
    Case system =
        BuiltInCases.named("hts").toBuilder()
            .units(
                Stream.concat(
                        BuiltInCases.named("hts").units().stream()
                            .map(
                                unit ->
                                    unit instanceof Thermal thermal
                                        ? thermal.withValvePoint(null)
                                        : unit),
                        BuiltInCases.named("chp7").chp().stream())
                    .toList())
            .objective(new Weights(1, 2, 3, 0, 0))
            .build();
    DispatchProgram dispatch = new DispatchProgram(Problem.of(system), false);
    double[] x = dispatch.start();
    dispatch.prepare(Stage.EXACT, x);

    DerivativeCheck.assertExact(
        dispatch.program, x, new SplittableRandom(1).doubles(x.length, 1, 5).toArray());
  }
}
