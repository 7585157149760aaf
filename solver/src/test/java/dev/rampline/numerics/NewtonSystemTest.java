package dev.rampline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewtonSystemTest {
  private static final int HUBS = 5;

  private final SplittableRandom random = new SplittableRandom(7);
  private final Program program = new Program();
  private final int[] hubs = IntStream.range(0, HUBS).map(k -> program.row(0, 0)).toArray();

  @Test
  void aFewChainsAreLeftToTheGeneralElimination() {
    IntStream.range(0, 5).forEach(k -> addChain(0, HUBS, 1));

    assertThat(nodesLeft()).hasSize(program.size());
  }

  @Test
  void variablesThatASecondDerivativeTiesAreLeftToTheGeneralElimination() {
    IntStream.range(0, 40).forEach(k -> addChain(0, HUBS, 1));
    int[] tied = addChain(0, HUBS, 1);
    program.add((out, x, y) -> out.hessian(tied[1], tied[3], 1e-4));

    assertThat(nodesLeft()).contains(tied[1], tied[3]).hasSizeLessThan(3 * HUBS);
    assertSolvedAsDense();
  }

  @Test
  void aSystemWithChainsIsSolvedAsADenseOneWouldBe() {
    for (int k = 0; k < 60; k++) {
      addChain(random.nextInt(2), HUBS - random.nextInt(2), k % 5 == 0 ? 2 : 1);
    }
    program.coefficient(hubs[2], program.variable(0, 1), 1);

    assertThat(nodesLeft()).containsExactly(hubs);
    assertSolvedAsDense();
  }

  @Test
  void aChainMayMeetItsHubsInAnyOrderAndMoreThanOnce() {
    for (int k = 0; k < 40; k++) {
      for (int variable : addChain(0, HUBS, 1)) {
        program.coefficient(hubs[random.nextInt(HUBS)], variable, random.nextDouble(-2, 2));
      }
    }

    assertThat(nodesLeft()).containsExactly(hubs);
    assertSolvedAsDense();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void unitsWithSegmentsAndReservesLeaveOnlyTheHubs(boolean capped) {
    for (int k = 0; k < 20; k++) {
      int[] outputs = addChain(0, HUBS - 1, 1);
      for (int t = 0; t < outputs.length; t++) {
        program.coefficient(hubs[HUBS - 1], outputs[t], -1);
        addRow(outputs[t], IntStream.range(0, k % 4).map(s -> program.variable(0, 1)).toArray());
        if (t > 0) {
          int available = program.variable(0, 1);
          program.coefficient(hubs[HUBS - 1], available, 1);
          addRow(available, outputs[t - 1]);
          if (capped) {
            addRow(available, outputs[t]);
          }
        }
      }
    }

    assertThat(nodesLeft()).containsExactly(hubs);
    assertSolvedAsDense();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 8})
  void anyPatternIsSolvedAsADenseOneWouldBe(int entriesPerRow) {
    int[] variables = IntStream.range(0, 150).map(k -> program.variable(0, 1)).toArray();
    for (int k = 0; k < 120; k++) {
      int row = k < HUBS ? hubs[k] : program.row(0, 1);
      for (int entry = 0; entry < (k < HUBS ? 30 : entriesPerRow); entry++) {
        program.coefficient(row, variables[random.nextInt(150)], random.nextDouble(-2, 2));
      }
    }

    assertSolvedAsDense();
  }

  @Test
  void stiffRowsBetweenLooseVariablesLeaveTheirPivotsPositive() {
    for (int k = 0; k < 50; k++) {
      int[] ring = IntStream.range(0, 3).map(i -> program.variable(0, 1)).toArray();
      IntStream.range(0, 3).forEach(i -> addRow(ring[i], ring[(i + 1) % 3]));
      IntStream.of(ring).forEach(variable -> program.coefficient(hubs[0], variable, 1));
    }
    int size = program.size();
    double[] diagonal = new double[size];
    Arrays.setAll(diagonal, k -> (program.isRow[k] ? -1e-10 : 1e-10) * random.nextDouble(1, 2));
    double[] inPlay = new double[size];
    Arrays.fill(inPlay, 1);

    NewtonSystem system = new NewtonSystem(derivatives(), new boolean[size], program, () -> false);

    assertThat(system.factor(diagonal, inPlay)).isEqualTo(HUBS + 150);
  }

  private void addRow(int variable, int... less) {
    int row = program.row(-1, 1);
    program.coefficient(row, variable, 1);
    IntStream.of(less).forEach(other -> program.coefficient(row, other, -1));
  }

  /** Those that neither the fringe nor the chains take. */
  private int[] nodesLeft() {
    NodeGraph graph = new NodeGraph(derivatives(), program);
    Peeler peeler = new Peeler(graph, new boolean[program.size()], program.isRow, () -> false);
    Chains.of(peeler.chains.nodes(), graph, () -> false);
    return IntStream.range(0, program.size()).filter(node -> !graph.isGone[node]).toArray();
  }

  private void assertSolvedAsDense() {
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
        new LUDecomposition(dense(derivatives, diagonal, inPlay))
            .getSolver()
            .solve(MatrixUtils.createRealVector(solved))
            .toArray();

    NewtonSystem system = new NewtonSystem(derivatives, new boolean[size], program, () -> false);
    int negative = system.factor(diagonal, inPlay);
    system.solve(solved);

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

  private static RealMatrix dense(Derivatives derivatives, double[] diagonal, double[] inPlay) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(diagonal.length, diagonal.length);
    IntStream.range(0, diagonal.length).forEach(k -> matrix.setEntry(k, k, diagonal[k]));
    add(matrix, derivatives.jacobian, -1, inPlay);
    add(matrix, derivatives.hessian, 1, inPlay);
    return matrix;
  }

  private static void add(RealMatrix matrix, Entries entries, double sign, double[] inPlay) {
    for (int k = 0; k < entries.size; k++) {
      int row = entries.row[k];
      int column = entries.column[k];
      matrix.addToEntry(row, column, sign * entries.value[k] * inPlay[row] * inPlay[column]);
      matrix.setEntry(column, row, matrix.getEntry(row, column));
    }
  }
}
