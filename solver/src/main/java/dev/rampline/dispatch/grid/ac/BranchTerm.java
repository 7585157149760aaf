package dev.rampline.dispatch.grid.ac;

import static dev.rampline.dispatch.grid.ac.BusNodes.NONE;

import dev.rampline.dispatch.grid.ac.EndPower.Curvature;
import dev.rampline.dispatch.grid.ac.EndPower.Slope;
import dev.rampline.evaluation.ac.AcGrid;
import dev.rampline.evaluation.ac.BranchEnd;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Term;
import java.util.function.ToDoubleFunction;

/**
 * What a branch draws from its two buses, and the loading |S|² / 2·rating of each end. All are
 * functions of u = V_from / tap, w = V_to and δ = θ_from − θ_to; the chain rule does the rest.
 */
final class BranchTerm implements Term {
  /** One end's bus, and the row of its loading or {@link BusNodes#NONE}. */
  record Terminal(BusNodes bus, int loadingRow) {}

  private final Terminal from;
  private final Terminal to;
  private final BranchEnd fromEnd;
  private final BranchEnd toEnd;
  private final int tapNode;
  private final double fixedTap;
  private final double baseMva;
  private final double loadingPerUnit;
  private final ToDoubleFunction<double[]> lossCurvatureWeight;

  // At the point being evaluated.
  private double turns;
  private double u;
  private double lossWeight;

  BranchTerm(
      AcGrid grid,
      int branch,
      Terminal from,
      Terminal to,
      int tapNode,
      ToDoubleFunction<double[]> lossCurvatureWeight) {
    this.lossCurvatureWeight = lossCurvatureWeight;
    this.from = from;
    this.to = to;
    this.tapNode = tapNode;
    fromEnd = grid.fromEnd(branch);
    toEnd = grid.toEnd(branch);
    fixedTap = grid.branch(branch).tap();
    baseMva = grid.baseMva();
    double ratingMva = grid.branch(branch).ratingMva();
    loadingPerUnit = ratingMva > 0 ? baseMva * baseMva / ratingMva : 0;
  }

  @Override
  public void addTo(Derivatives out, double[] x, double[] y) {
    turns = 1 / (tapNode == NONE ? fixedTap : x[tapNode]);
    u = turns * x[from.bus.magnitude()];
    lossWeight = lossCurvatureWeight.applyAsDouble(y);
    double w = x[to.bus.magnitude()];
    double angle = x[from.bus.angle()] - x[to.bus.angle()];
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    EndPower sent = EndPower.at(fromEnd, u, w, cos, sin);
    EndPower returned = EndPower.at(toEnd, w, u, cos, -sin);
    addRows(out, from, sent);
    addRows(out, to, returned);

    Curvature f = sent.curvature(onP(from, y), onQ(from, y), onLoading(from, y));
    Curvature t = returned.curvature(onP(to, y), onQ(to, y), onLoading(to, y));
    Curvature both =
        new Curvature(
            f.aa() + t.bb(),
            f.ab() + t.ab(),
            f.bb() + t.aa(),
            f.aAngle() - t.bAngle(),
            f.bAngle() - t.aAngle(),
            f.angleAngle() + t.angleAngle());
    addHessian(out, both);
    if (tapNode != NONE) {
      double byU = lagrangianSlope(from, sent, y).a() + lagrangianSlope(to, returned, y).b();
      addTapHessian(out, both, byU);
    }
  }

  private void addRows(Derivatives out, Terminal terminal, EndPower power) {
    if (terminal.bus.hasRows()) {
      out.value(terminal.bus.activeRow(), -baseMva * power.p());
      out.value(terminal.bus.reactiveRow(), -baseMva * power.q());
      addJacobian(out, terminal, terminal.bus.activeRow(), power.slope(-baseMva, 0));
      addJacobian(out, terminal, terminal.bus.reactiveRow(), power.slope(0, -baseMva));
    }
    if (terminal.loadingRow != NONE) {
      double onP = loadingPerUnit * power.p();
      double onQ = loadingPerUnit * power.q();
      out.value(terminal.loadingRow, (onP * power.p() + onQ * power.q()) / 2);
      addJacobian(out, terminal, terminal.loadingRow, power.slope(onP, onQ));
    }
  }

  private void addJacobian(Derivatives out, Terminal terminal, int row, Slope slope) {
    boolean atFrom = terminal.bus.angle() == from.bus.angle();
    double byU = atFrom ? slope.a() : slope.b();
    double byAngle = atFrom ? slope.angle() : -slope.angle();
    out.jacobian(row, from.bus.magnitude(), turns * byU);
    out.jacobian(row, to.bus.magnitude(), atFrom ? slope.b() : slope.a());
    out.jacobian(row, from.bus.angle(), byAngle);
    out.jacobian(row, to.bus.angle(), -byAngle);
    if (tapNode != NONE) {
      out.jacobian(row, tapNode, -turns * u * byU);
    }
  }

  private void addHessian(Derivatives out, Curvature h) {
    int near = from.bus.magnitude();
    int far = to.bus.magnitude();
    out.hessian(near, near, turns * turns * h.aa());
    out.hessian(near, far, turns * h.ab());
    out.hessian(far, far, h.bb());
    addAcrossAngle(out, near, turns * h.aAngle());
    addAcrossAngle(out, far, h.bAngle());
    addAcrossAngle(out, from.bus.angle(), h.angleAngle());
    out.hessian(to.bus.angle(), to.bus.angle(), h.angleAngle());
  }

  /** By the tap, u has the derivatives −u/tap and 2u/tap²; by V_from and the tap, −1/tap². */
  private void addTapHessian(Derivatives out, Curvature h, double byU) {
    double uByTap = -turns * u;
    out.hessian(tapNode, tapNode, uByTap * (uByTap * h.aa() - 2 * turns * byU));
    out.hessian(tapNode, from.bus.magnitude(), turns * (uByTap * h.aa() - turns * byU));
    out.hessian(tapNode, to.bus.magnitude(), uByTap * h.ab());
    addAcrossAngle(out, tapNode, uByTap * h.aAngle());
  }

  private void addAcrossAngle(Derivatives out, int variable, double value) {
    out.hessian(variable, from.bus.angle(), value);
    out.hessian(variable, to.bus.angle(), -value);
  }

  private Slope lagrangianSlope(Terminal terminal, EndPower power, double[] y) {
    double onLoading = onLoading(terminal, y);
    return power.slope(
        onP(terminal, y) + onLoading * power.p(), onQ(terminal, y) + onLoading * power.q());
  }

  private double onP(Terminal terminal, double[] y) {
    return terminal.bus.hasRows() ? baseMva * (y[terminal.bus.activeRow()] + lossWeight) : 0;
  }

  private double onQ(Terminal terminal, double[] y) {
    return terminal.bus.hasRows() ? baseMva * y[terminal.bus.reactiveRow()] : 0;
  }

  private double onLoading(Terminal terminal, double[] y) {
    return terminal.loadingRow == NONE ? 0 : -loadingPerUnit * y[terminal.loadingRow];
  }
}
