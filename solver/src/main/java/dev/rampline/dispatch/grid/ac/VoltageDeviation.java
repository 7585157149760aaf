package dev.rampline.dispatch.grid.ac;

import dev.rampline.evaluation.ac.AcGrid;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.List;

/** Σ|V − 1| over the buses with no unit, made smooth as V − 1 = above − below. */
final class VoltageDeviation implements VoltageObjective {
  private record Parts(int voltage, int above, int below) {}

  private final List<Parts> parts = new ArrayList<>();

  VoltageDeviation(Program program, AcGrid grid, BusNodes[] buses, double weight) {
    for (int bus = 0; bus < buses.length; bus++) {
      if (!grid.hasUnit(bus)) {
        int voltage = buses[bus].magnitude();
        double most = 1 + program.max(voltage);
        int above = program.variable(0, most, BusNodes.VOLTAGE_SCALE);
        int below = program.variable(0, most, BusNodes.VOLTAGE_SCALE);
        int row = program.row(1, 1);
        program.coefficient(row, voltage, 1);
        program.coefficient(row, above, -1);
        program.coefficient(row, below, 1);
        program.setCost(above, weight);
        program.setCost(below, weight);
        parts.add(new Parts(voltage, above, below));
      }
    }
  }

  @Override
  public void start(double[] x) {
    for (Parts part : parts) {
      x[part.above] = Math.max(0, x[part.voltage] - 1);
      x[part.below] = Math.max(0, 1 - x[part.voltage]);
    }
  }
}
