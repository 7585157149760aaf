package dev.rampline.numerics;

import java.util.Random;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * A seeded linear program with many ties, penalties, and bounds of every kind. The same seed gives
 * the same program in any units.
 */
final class RandomProgram {
  static {
    // Or ojAlgo prints a notice about hardware profiles.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] COEFFICIENTS = {1, 1, 1, -1, -1, 0.9, 2, -0.5};
  private static final double PENALTY = 1000;
  private static final double FAR = 1e9;

  final Program program;
  private final Random random;
  private final int variables;
  private final int[] rows;
  private final double power;

  RandomProgram(long seed, int rowCount, double power, double money) {
    this.power = power;
    random = new Random(seed);
    program = new Program(power);
    variables = 3 * rowCount;
    for (int k = 0; k < variables; k++) {
      program.setCost(program.variable(0, 0, 3 * power), (random.nextInt(6) - 1) * money / power);
      program.weigh(random.nextInt(4) == 0 ? 0.25 : 1, k);
      redraw(k);
    }
    rows = IntStream.range(0, rowCount).map(k -> program.row(0, 0)).toArray();
    for (int row : rows) {
      redraw(row);
      program.weigh(random.nextBoolean() ? 0.5 : 1, row);
      for (int k = 3 + random.nextInt(6); k > 0; k--) {
        double value = COEFFICIENTS[random.nextInt(COEFFICIENTS.length)];
        program.coefficient(row, random.nextInt(variables), value);
      }
      if (random.nextInt(rowCount) > 1) {
        for (int sign = -1; sign <= 1; sign += 2) {
          int slack = program.variable(0, sign > 0 ? INFINITY : FAR * power, power);
          program.setCost(slack, PENALTY * money / power);
          program.coefficient(row, slack, sign);
        }
      }
    }
  }

  /** Gives a random node new bounds in the program, and returns it. */
  int changeBounds() {
    int node = random.nextInt(variables + rows.length);
    redraw(node);
    return node;
  }

  private void redraw(int node) {
    double min = (random.nextInt(4) - 1) * power;
    double max = min + random.nextInt(5) * power;
    if (program.isRow[node]) {
      min = random.nextInt(4) == 0 ? -INFINITY : min;
      max = random.nextInt(4) == 0 ? INFINITY : max;
    } else if (random.nextInt(4) == 0) {
      // Only on a side where the cost does not fall, so that the program stays bounded.
      min = program.cost(node) <= 0 ? -INFINITY : min;
      max = program.cost(node) >= 0 ? INFINITY : max;
    }
    program.setBounds(node, min, max);
  }

  /** The optimum by ojAlgo, or infinity if it finds none. */
  double optimum() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Expression[] sums = new Expression[program.size()];
    for (int node = 0; node < program.size(); node++) {
      var variable = model.addVariable().weight(program.weight(node) * program.cost(node));
      if (program.min(node) > -FAR) {
        variable.lower(program.min(node));
      }
      if (program.max(node) < FAR) {
        variable.upper(program.max(node));
      }
      if (program.isRow[node]) {
        sums[node] = model.addExpression().level(0).set(variable, -1);
      }
    }
    Entries linear = program.coefficients;
    for (int k = 0; k < linear.size; k++) {
      sums[linear.row[k]].add(model.getVariable(linear.column[k]), linear.value[k]);
    }
    Optimisation.Result result = model.minimise();
    return result.getState().isOptimal() ? result.getValue() : INFINITY;
  }
}
