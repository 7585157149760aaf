package dev.rampline.dispatch.grid.ac;

import static dev.rampline.dispatch.grid.ac.BusNodes.NONE;

import dev.rampline.evaluation.ac.AcGrid;
import dev.rampline.numerics.Program;

/**
 * The greatest L-index, as a variable that no bus's index may exceed. The index compares a bus's
 * voltage with F·V_G, which is what it would be with no load. So instead of the dense F, the
 * program holds a second, unloaded copy of the circuit, with the same controls and generator
 * voltages.
 */
final class WorstLIndex implements VoltageObjective {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double TYPICAL = 0.3;
  private static final double HIGHEST = 10;

  /** Zero power is zero current only away from zero voltage. */
  private static final double LOWEST_VOLTAGE = 0.1;

  private final BusNodes[] loaded;
  private final BusNodes[] unloaded;
  private final int worst;

  WorstLIndex(Program program, AcGrid grid, BusNodes[] loaded, Circuit circuit, double weight) {
    this.loaded = loaded;
    unloaded = new BusNodes[loaded.length];
    worst = program.variable(0, HIGHEST, TYPICAL);
    program.setCost(worst, weight);
    for (int bus = 0; bus < loaded.length; bus++) {
      if (grid.hasUnit(bus)) {
        unloaded[bus] = loaded[bus].withoutRows();
        continue;
      }
      unloaded[bus] =
          new BusNodes(
              program.variable(LOWEST_VOLTAGE, INFINITY, BusNodes.VOLTAGE_SCALE),
              program.variable(-INFINITY, INFINITY, BusNodes.ANGLE_SCALE),
              program.row(0, 0),
              program.row(0, 0));
      int row = program.row(-INFINITY, 0);
      program.coefficient(row, worst, -1);
      program.add(new LIndexTerm(row, loaded[bus], unloaded[bus]));
    }
    circuit.connect(unloaded, branch -> NONE, y -> 0);
  }

  @Override
  public void start(double[] x) {
    x[worst] = TYPICAL;
    for (int bus = 0; bus < loaded.length; bus++) {
      x[unloaded[bus].magnitude()] = x[loaded[bus].magnitude()];
      x[unloaded[bus].angle()] = x[loaded[bus].angle()];
    }
  }
}
