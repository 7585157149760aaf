package dev.rampline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class ChainsTest {
  private static final int HUBS = 5;

  private final SplittableRandom random = new SplittableRandom(7);
  private final Program program = new Program();
  private final int[] hubs = IntStream.range(0, HUBS).map(k -> program.row(0, 0)).toArray();

  @Test
  void aFewChainsAreLeftToTheGeneralElimination() {
    IntStream.range(0, 5).forEach(k -> addChain(0, HUBS, 1));

    assertThat(ChainFinder.of(derivatives(), program).nodes()).isEmpty();
  }

  @Test
  void aRunThatASecondDerivativeTiesToAnotherIsNoChain() {
    IntStream.range(0, 40).forEach(k -> addChain(0, HUBS, 1));
    int[] tied = addChain(0, HUBS, 1);
    program.add((out, x, y) -> out.hessian(tied[1], tied[3], 0.1));

    assertThat(ChainFinder.of(derivatives(), program).nodes())
        .hasSize(40 * (2 * HUBS - 1))
        .doesNotContain(tied);
  }

  @Test
  void aSystemWithChainsIsSolvedAsADenseOneWouldBe() {
    for (int k = 0; k < 60; k++) {
      addChain(random.nextInt(2), HUBS - random.nextInt(2), k % 5 == 0 ? 2 : 1);
    }
    program.coefficient(hubs[2], program.variable(0, 1), 1);
    Derivatives derivatives = derivatives();
    int size = program.size();
    double[] diagonal = new double[size];
    double[] inPlay = new double[size];
    for (int node = 0; node < size; node++) {
      diagonal[node] = (program.isRow[node] ? -1 : 1) * Math.pow(10, random.nextDouble(-3, 3));
      inPlay[node] = node >= HUBS && random.nextInt(10) == 0 ? 0 : 1;
    }
    double[] solved = random.doubles(size, -1, 1).toArray();
    double[] expected =
        new LUDecomposition(dense(derivatives.jacobian, diagonal, inPlay))
            .getSolver()
            .solve(MatrixUtils.createRealVector(solved))
            .toArray();

    NewtonSystem system = new NewtonSystem(derivatives, new boolean[size], program, () -> false);
    int negative = system.factor(diagonal, inPlay);
    system.solve(solved);

    assertThat(ChainFinder.of(derivatives, program).hubs()).containsExactly(hubs);
    assertThat(negative).isEqualTo(IntStream.range(0, size).filter(k -> program.isRow[k]).count());
    assertThat(solved).containsExactly(expected, within(1e-7));
  }

  private int[] addChain(int first, int end, int stride) {
    List<Integer> variables = new ArrayList<>();
    for (int hub = first; hub < end; hub += stride) {
      int variable = program.variable(0, 1);
      program.coefficient(hubs[hub], variable, random.nextDouble(0.5, 2));
      if (!variables.isEmpty()) {
        int link = program.row(-1, 1);
        program.coefficient(link, variable, random.nextDouble(0.5, 2));
        program.coefficient(link, variables.get(variables.size() - 1), -1);
      }
      variables.add(variable);
    }
    return variables.stream().mapToInt(Integer::intValue).toArray();
  }

  private Derivatives derivatives() {
    Derivatives derivatives = new Derivatives(program);
    derivatives.evaluate(program.centre(), new double[program.size()]);
    return derivatives;
  }

  private static RealMatrix dense(Entries jacobian, double[] diagonal, double[] inPlay) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(diagonal.length, diagonal.length);
    IntStream.range(0, diagonal.length).forEach(k -> matrix.setEntry(k, k, diagonal[k]));
    for (int k = 0; k < jacobian.size; k++) {
      int row = jacobian.row[k];
      int column = jacobian.column[k];
      matrix.addToEntry(row, column, -jacobian.value[k] * inPlay[row] * inPlay[column]);
      matrix.setEntry(column, row, matrix.getEntry(row, column));
    }
    return matrix;
  }
}
