package dev.rampline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DualSimplexTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double ERROR = 1e-6;

  private final Program program = new Program();
  private final int cheap = priced(0, 60, 10);
  private final int dear = priced(0, 100, 25);
  private final int demand = program.row(90, 90);

  DualSimplexTest() {
    program.coefficient(demand, cheap, 1);
    program.coefficient(demand, dear, 1);
  }

  @Test
  void endsOnTheVertexWithItsShadowPricePerUnitOfWeight() {
    program.weigh(0.5, cheap, dear, demand);

    DualSimplex simplex = solved();

    assertThat(simplex.solve(INFINITY)).isCloseTo(675, within(ERROR));
    assertThat(simplex.value(dear)).isCloseTo(30, within(ERROR));
    assertThat(simplex.value(demand)).isCloseTo(90, within(ERROR));
    assertThat(simplex.multiplier(demand)).isCloseTo(25, within(ERROR));
  }

  @Test
  void cutoffThatTheDualsProveTakesNoWork() {
    DualSimplex simplex = solved();
    simplex.setBounds(cheap, 0, 0);
    long work = simplex.work();

    assertThat(simplex.solve(2000)).isInfinite();
    assertThat(simplex.work()).isEqualTo(work);
    assertThat(simplex.solve(2250.001)).isCloseTo(2250, within(ERROR));
  }

  @Test
  void impossibleBoundsHaveNoOptimumUntilUndone() {
    DualSimplex simplex = solved();
    double[][] impossible = {{0, 10}, {50, 40}, {Double.NaN, 100}, {INFINITY, INFINITY}};
    for (double[] bounds : impossible) {
      simplex.setBounds(dear, bounds[0], bounds[1]);
      assertThat(simplex.solve(INFINITY)).isInfinite();

      simplex.undo();
      assertThat(simplex.solve(INFINITY)).isCloseTo(1350, within(ERROR));
    }
  }

  @Test
  void unboundedProgramHasNoOptimum() {
    DualSimplex simplex = solved();
    simplex.setBounds(cheap, 0, INFINITY);
    simplex.setBounds(dear, -INFINITY, 0);

    assertThat(simplex.solve(INFINITY)).isInfinite();
  }

  @Test
  void programWithoutRowsPutsEachVariableOnItsBetterBound() {
    Program bare = new Program();
    bare.setCost(bare.variable(1, 3), -2);

    assertThat(new DualSimplex(bare).solve(INFINITY)).isCloseTo(-6, within(ERROR));
  }

  @Test
  void agreesWithOjAlgoOnWhatIsFeasibleAndWhatItCosts() {
    for (int seed = 0; seed < 4; seed++) {
      RandomProgram random = new RandomProgram(seed, 6, 1, 1);
      DualSimplex simplex = new DualSimplex(random.program);
      for (int move = 0; move < 3; move++) {
        change(random, simplex);
        assertThat(simplex.solve(INFINITY)).isCloseTo(random.optimum(), within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1e-6, 1", "1e3, 1e6", "1e-6, 1e6"})
  void everyAnswerInALongSearchIsProvedByItsMultipliers(double power, double money) {
    for (int seed = 0; seed < 2; seed++) {
      search(seed, 6 + 18 * seed, 100, power, money);
    }
  }

  @Test
  void sameCallsTakeTheSameWork() {
    assertThat(search(7, 20, 50, 1, 1)).isEqualTo(search(7, 20, 50, 1, 1));
  }

  /** Changes bounds, solves, keeps and undoes in any order, and returns the work. */
  static long search(int seed, int rows, int moves, double power, double money) {
    RandomProgram random = new RandomProgram(seed, rows, power, money);
    Program changing = random.program;
    DualSimplex simplex = new DualSimplex(changing);
    Random choices = new Random(seed);
    double[] keptMin = changing.min.clone();
    double[] keptMax = changing.max.clone();
    for (int move = 0; move < moves; move++) {
      for (int k = choices.nextInt(8); k > 0; k--) {
        change(random, simplex);
      }
      double optimum = new DualSimplex(changing).solve(INFINITY);
      double cutoff = optimum + (choices.nextInt(4) - 1.5) * money;
      if (choices.nextInt(10) > 0) {
        double cost = simplex.solve(cutoff);
        assertThat(cost).isCloseTo(optimum <= cutoff ? optimum : INFINITY, within(1e-4 * money));
        if (cost < INFINITY) {
          assertOptimal(changing, simplex, cost, power, money);
        }
      }
      if (choices.nextInt(optimum < INFINITY ? 3 : 20) == 0) {
        simplex.keep();
        keptMin = changing.min.clone();
        keptMax = changing.max.clone();
      } else if (choices.nextInt(8) > 0) {
        simplex.undo();
        changing.min = keptMin.clone();
        changing.max = keptMax.clone();
      }
    }
    return simplex.work();
  }

  /** Checks the conditions for an optimum from the program alone. */
  private static void assertOptimal(
      Program program, DualSimplex simplex, double cost, double power, double money) {
    int size = program.size();
    double[] x = IntStream.range(0, size).mapToDouble(simplex::value).toArray();
    double[] y = new double[size];
    for (int node = 0; node < size; node++) {
      y[node] = program.isRow[node] ? simplex.multiplier(node) : 0;
    }
    Derivatives derivatives = new Derivatives(program);
    derivatives.evaluate(x, y);
    double[] slopes = new double[size];
    derivatives.lagrangianSlopes(y, slopes);
    double worst = 0;
    for (int node = 0; node < size; node++) {
      double value = program.isRow[node] ? slopes[node] : x[node];
      double pull = (program.isRow[node] ? y[node] : slopes[node]) * power / money;
      double above = (value - program.min(node)) / power;
      double below = (program.max(node) - value) / power;
      worst = Math.max(worst, Math.abs(value - x[node]) / power);
      worst = Math.max(worst, -Math.min(above, below));
      worst = Math.max(worst, Math.min(Math.abs(pull), pull > 0 ? above : below));
    }
    assertThat(worst).isLessThan(ERROR);
    assertThat(cost).isCloseTo(program.linearCost(x), within(1e-4 * money));
  }

  private static void change(RandomProgram random, DualSimplex simplex) {
    int node = random.changeBounds();
    simplex.setBounds(node, random.program.min(node), random.program.max(node));
  }

  private DualSimplex solved() {
    DualSimplex simplex = new DualSimplex(program);
    simplex.solve(INFINITY);
    simplex.keep();
    return simplex;
  }

  private int priced(double min, double max, double cost) {
    int variable = program.variable(min, max);
    program.setCost(variable, cost);
    return variable;
  }
}
