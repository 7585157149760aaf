package dev.rampline.evaluation.ac;

import dev.rampline.model.Network;

/**
 * One end of a branch: the current into it is (ownG + j·ownB)·U + (mutualG + j·mutualB)·W per unit,
 * for the voltages U at this end and W at the other. The phase shift is included and the tap is
 * not: the from bus's voltage counts divided by the tap. Not API.
 */
public record BranchEnd(double ownG, double ownB, double mutualG, double mutualB) {
  static BranchEnd from(Network.Branch branch) {
    return shifted(branch, Math.toRadians(branch.shiftDegrees()));
  }

  static BranchEnd to(Network.Branch branch) {
    return shifted(branch, -Math.toRadians(branch.shiftDegrees()));
  }

  private static BranchEnd shifted(Network.Branch branch, double radians) {
    double impedanceSquared = branch.r() * branch.r() + branch.x() * branch.x();
    double g = branch.r() / impedanceSquared;
    double b = -branch.x() / impedanceSquared;
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    return new BranchEnd(g, b + branch.b() / 2, b * sin - g * cos, -g * sin - b * cos);
  }

  /** |S|² per unit, from the two voltages in rectangular form. */
  double squaredFlow(double nearRe, double nearIm, double farRe, double farIm) {
    double currentRe = ownG * nearRe - ownB * nearIm + mutualG * farRe - mutualB * farIm;
    double currentIm = ownG * nearIm + ownB * nearRe + mutualG * farIm + mutualB * farRe;
    return (nearRe * nearRe + nearIm * nearIm) * (currentRe * currentRe + currentIm * currentIm);
  }
}
