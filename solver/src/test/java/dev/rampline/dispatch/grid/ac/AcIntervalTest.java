package dev.rampline.dispatch.grid.ac;

import dev.rampline.evaluation.ac.AcGrid;
import dev.rampline.evaluation.ac.PowerFlow;
import dev.rampline.evaluation.ac.SmallGrids;
import dev.rampline.numerics.DerivativeCheck;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AcIntervalTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void flowsLoadingsShuntsAndTheLIndexHaveExactDerivatives(long seed) {
    AcGrid grid = AcGrid.of(SmallGrids.ring());
    Program program = new Program();
    SharedLoad load = new SharedLoad(program.variable(0, 400), program.row(200, 200), 10_000);
    AcInterval interval = new AcInterval(program, grid, load, Leeway.none(program), unit -> true);
    interval.weighVoltages(1, 1);
    double[] x = program.centre();
    interval.copyFrom(new PowerFlow(grid), x);
    Random random = new Random(seed);
    Arrays.setAll(x, node -> x[node] + random.nextDouble(-0.2, 0.2));

    DerivativeCheck.assertExact(program, x, random.doubles(x.length, -1, 1).toArray());
  }
}
