package dev.rampline.evaluation.ac;

import dev.rampline.model.Network;
import dev.rampline.model.Range;
import dev.rampline.model.kinds.SystemSize;

/** The kinds of limit that a solved power flow must keep. Not API. */
public enum NetworkLimit {
  VOLTAGE("voltage", "p.u."),
  REACTIVE_POWER("reactive power", "MVAr"),
  FLOW("flow", "MVA"),
  TAP("tap", "p.u."),
  COMPENSATION("setting", "MVAr");

  private final String quantity;
  private final String measure;

  NetworkLimit(String quantity, String measure) {
    this.quantity = quantity;
    this.measure = measure;
  }

  /** Is shown one limit, on the bus, branch or compensator with the given index. */
  @FunctionalInterface
  public interface Visitor {
    void visit(NetworkLimit kind, int index, double value, double min, double max);
  }

  /** Shows the visitor every limit of the network, kept or not. */
  public static void visitAll(PowerFlow flow, Visitor visitor) {
    AcGrid grid = flow.grid();
    for (int i = 0; i < grid.busCount(); i++) {
      Network.Bus bus = grid.bus(i);
      visitor.visit(VOLTAGE, i, flow.voltagePu(i), bus.minVoltage(), bus.maxVoltage());
      if (grid.hasUnit(i)) {
        visitor.visit(REACTIVE_POWER, i, flow.reactiveMvar(i), flow.minMvar(i), flow.maxMvar(i));
      }
    }
    for (int i = 0; i < grid.branchCount(); i++) {
      Network.Branch branch = grid.branch(i);
      if (branch.ratingMva() > 0) {
        visitor.visit(FLOW, i, flow.flowMva(i), -branch.ratingMva(), branch.ratingMva());
      }
      Range taps = branch.tapRange();
      if (taps != null) {
        visitor.visit(TAP, i, flow.tap(i), taps.min(), taps.max());
      }
    }
    for (int i = 0; i < grid.compensatorCount(); i++) {
      Network.Compensator shunt = grid.compensator(i);
      visitor.visit(COMPENSATION, i, flow.compensatorMvar(i), shunt.minMvar(), shunt.maxMvar());
    }
  }

  /** How far a value may lie outside a limit that counts as kept. */
  public double tolerance(AcGrid grid) {
    return isPerUnit() ? 1e-6 : SystemSize.toleranceAt(grid.baseMva());
  }

  public String quantity() {
    return quantity;
  }

  public String measure() {
    return measure;
  }

  /** Names what the limit belongs to, as in "bus 12". */
  public String place(AcGrid grid, int index) {
    return switch (this) {
      case VOLTAGE, REACTIVE_POWER -> "bus " + grid.bus(index).id();
      case FLOW, TAP -> "branch " + grid.branch(index).id();
      case COMPENSATION -> "compensator " + grid.compensator(index).id();
    };
  }

  private boolean isPerUnit() {
    return this == VOLTAGE || this == TAP;
  }
}
