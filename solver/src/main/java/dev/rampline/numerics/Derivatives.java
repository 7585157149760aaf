package dev.rampline.numerics;

/** A program's row values and first and second derivatives at one point. */
public final class Derivatives {
  final Entries jacobian;
  final Entries hessian = new Entries();

  /** By node: the cost's slope for a variable, the value for a row. */
  final double[] byNode;

  private final Program program;
  private final Entries linear;

  Derivatives(Program program) {
    this(program, program.coefficients);
  }

  /** With other coefficients than the program's. */
  Derivatives(Program program, Entries linear) {
    this.program = program;
    this.linear = linear;
    jacobian = new Entries(linear.size);
    byNode = new double[program.size()];
    for (int k = 0; k < linear.size; k++) {
      jacobian.add(linear.row[k], linear.column[k], linear.value[k]);
    }
  }

  /** Adds to the cost's derivative by a variable. */
  public void slope(int variable, double value) {
    byNode[variable] += program.weight[variable] * value;
  }

  /** Adds to a row's value. */
  public void value(int row, double value) {
    byNode[row] += value;
  }

  /** Adds to a row's derivative by a variable. */
  public void jacobian(int row, int variable, double value) {
    jacobian.add(row, variable, value);
  }

  /**
   * Adds to the Lagrangian's second derivative, at the weight of the first variable. Give a pair of
   * variables once, in either order.
   */
  public void hessian(int first, int second, double value) {
    hessianOf(first, first, second, value);
  }

  /** The same at the weight of {@code owner}, for a row whose variables differ in weight. */
  public void hessianOf(int owner, int first, int second, double value) {
    hessian.add(first, second, program.weight[owner] * value);
  }

  void evaluate(double[] x, double[] y) {
    for (int node = 0; node < byNode.length; node++) {
      byNode[node] = program.weight[node] * program.cost[node];
    }
    for (int k = 0; k < linear.size; k++) {
      byNode[linear.row[k]] += linear.value[k] * x[linear.column[k]];
    }
    addTerms(x, y);
  }

  /** Adds the terms to {@link #byNode}, and replaces their entries. */
  void addTerms(double[] x, double[] y) {
    jacobian.size = linear.size;
    hessian.size = 0;
    for (Term term : program.terms) {
      term.addTo(this, x, y);
    }
  }

  /** Writes the Lagrangian's slope for each variable; the rows' places get their values. */
  void lagrangianSlopes(double[] y, double[] out) {
    System.arraycopy(byNode, 0, out, 0, out.length);
    for (int k = 0; k < jacobian.size; k++) {
      out[jacobian.column[k]] -=
          jacobian.value[k] * y[jacobian.row[k]] * program.weight[jacobian.row[k]];
    }
  }
}
