package dev.rampline.numerics;

/** A nonlinear part of a program's cost or rows. */
@FunctionalInterface
public interface Term {
  /**
   * Adds this term's row values and derivatives. It must report the same Jacobian and Hessian
   * entries in the same order on every call, zeros included. Variables may lie outside their
   * bounds.
   *
   * @param x the value of each variable, by node
   * @param y the multiplier of each row, by node; the Lagrangian is cost − Σ y·row, before {@link
   *     Program#weigh weights}
   */
  void addTo(Derivatives out, double[] x, double[] y);
}
