package dev.rampline.numerics;

import java.util.function.BooleanSupplier;
import org.ejml.data.DMatrixSparseCSC;

/** The symmetric system [H + D, −Jᵀ; −J, D] of a Newton step, ordered and analysed once. */
final class NewtonSystem {
  private final Derivatives derivatives;
  private final int[] position;
  private final DMatrixSparseCSC upper;
  private final int[] jacobianSlot;

  /** −1 for an entry on the diagonal. */
  private final int[] hessianSlot;

  private final SparseLdl ldl;
  private final double[] diagonal;
  private final double[] permuted;
  private final double[] residual;

  /**
   * Takes its pattern from derivatives that have been evaluated once. This and {@link #factor}
   * throw {@link OutOfTime} once the time is up.
   */
  NewtonSystem(
      Derivatives derivatives, boolean[] zeroDiagonal, Program program, BooleanSupplier timeIsUp) {
    this.derivatives = derivatives;
    int size = zeroDiagonal.length;
    position = PivotOrder.positions(derivatives, zeroDiagonal, program, timeIsUp);
    upper = new DMatrixSparseCSC(size, size, derivatives.jacobian.size + derivatives.hessian.size);
    countByColumn(derivatives.jacobian);
    countByColumn(derivatives.hessian);
    for (int j = 0; j < size; j++) {
      upper.col_idx[j + 1] += upper.col_idx[j];
    }
    upper.nz_length = upper.col_idx[size];
    int[] nextSlot = upper.col_idx.clone();
    jacobianSlot = place(derivatives.jacobian, nextSlot);
    hessianSlot = place(derivatives.hessian, nextSlot);
    ldl = new SparseLdl(upper, timeIsUp);
    diagonal = new double[size];
    permuted = new double[size];
    residual = new double[size];
  }

  private void countByColumn(Entries entries) {
    for (int k = 0; k < entries.size; k++) {
      if (entries.row[k] != entries.column[k]) {
        upper.col_idx[1 + Math.max(position[entries.row[k]], position[entries.column[k]])]++;
      }
    }
  }

  private int[] place(Entries entries, int[] nextSlot) {
    int[] slots = new int[entries.size];
    for (int k = 0; k < entries.size; k++) {
      int i = position[entries.row[k]];
      int j = position[entries.column[k]];
      slots[k] = i == j ? -1 : nextSlot[Math.max(i, j)]++;
      if (i != j) {
        upper.nz_rows[slots[k]] = Math.min(i, j);
      }
    }
    return slots;
  }

  /** The multiplications in one factorisation. */
  long operations() {
    return ldl.operations();
  }

  /**
   * Factors the current derivatives, and returns the number of negative pivots or −1.
   *
   * @param added D, by node
   * @param inPlay 0 for a node that is cut off from the others, else 1
   */
  int factor(double[] added, double[] inPlay) {
    for (int node = 0; node < added.length; node++) {
      diagonal[position[node]] = added[node];
    }
    Entries jacobian = derivatives.jacobian;
    for (int k = 0; k < jacobianSlot.length; k++) {
      upper.nz_values[jacobianSlot[k]] =
          -jacobian.value[k] * inPlay[jacobian.row[k]] * inPlay[jacobian.column[k]];
    }
    Entries hessian = derivatives.hessian;
    for (int k = 0; k < hessianSlot.length; k++) {
      double value = hessian.value[k] * inPlay[hessian.row[k]] * inPlay[hessian.column[k]];
      if (hessianSlot[k] < 0) {
        diagonal[position[hessian.row[k]]] += value;
      } else {
        upper.nz_values[hessianSlot[k]] = value;
      }
    }
    return ldl.factor(diagonal);
  }

  /** Overwrites a right-hand side, by node, with its solution. */
  void solve(double[] byNode, int refinements) {
    for (int node = 0; node < byNode.length; node++) {
      permuted[position[node]] = byNode[node];
    }
    ldl.solve(permuted);
    for (int pass = 0; pass < refinements; pass++) {
      refine(byNode);
    }
    for (int node = 0; node < byNode.length; node++) {
      byNode[node] = permuted[position[node]];
    }
  }

  private void refine(double[] rightHandSide) {
    for (int node = 0; node < residual.length; node++) {
      int i = position[node];
      residual[i] = rightHandSide[node] - diagonal[i] * permuted[i];
    }
    for (int j = 0; j < residual.length; j++) {
      for (int k = upper.col_idx[j]; k < upper.col_idx[j + 1]; k++) {
        int i = upper.nz_rows[k];
        residual[i] -= upper.nz_values[k] * permuted[j];
        residual[j] -= upper.nz_values[k] * permuted[i];
      }
    }
    ldl.solve(residual);
    for (int i = 0; i < residual.length; i++) {
      permuted[i] += residual[i];
    }
  }
}
