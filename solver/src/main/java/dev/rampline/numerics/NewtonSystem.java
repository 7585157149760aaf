package dev.rampline.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The symmetric system [H + D, −Jᵀ; −J, D] of a Newton step, ordered and analysed once. Its {@link
 * Chains} are eliminated first, and the rest by a sparse factorisation.
 */
final class NewtonSystem {
  /** In place of a slot, for an entry on the diagonal or in a chain. */
  private static final int NO_SLOT = -1;

  private final Entries jacobian;
  private final Entries hessian;
  private final Chains chains;

  /** The nodes outside the chains, in the order of their elimination. */
  private final int[] order;

  private final DMatrixSparseCSC upper;
  private final int[] jacobianSlot;
  private final int[] hessianSlot;
  private final int[] blockSlot;
  private final SparseLdl ldl;

  /** By node, the diagonal of H + D and who is in play, as last factored. */
  private final double[] diagonal;

  private final double[] inPlay;
  private final double[] residual;
  private final double[] permuted;

  /**
   * Takes its pattern from derivatives that have been evaluated once. This and {@link #factor}
   * throw {@link OutOfTime} once the time is up.
   */
  NewtonSystem(
      Derivatives derivatives, boolean[] zeroDiagonal, Program program, BooleanSupplier timeIsUp) {
    jacobian = derivatives.jacobian;
    hessian = derivatives.hessian;
    int size = zeroDiagonal.length;
    chains = new Chains(derivatives, program, timeIsUp);
    List<Entries> pattern = List.of(jacobian, hessian, chains.block);
    order = PivotOrder.of(pattern, chains.members(size), zeroDiagonal, program, timeIsUp);
    int[] position = new int[size];
    Arrays.fill(position, -1);
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
    upper = emptyMatrix(pattern, position, order.length);
    int[] nextSlot = upper.col_idx.clone();
    jacobianSlot = place(jacobian, position, nextSlot);
    hessianSlot = place(hessian, position, nextSlot);
    blockSlot = place(chains.block, position, nextSlot);
    ldl = new SparseLdl(upper, timeIsUp);
    diagonal = new double[size];
    inPlay = new double[size];
    residual = new double[size];
    permuted = new double[order.length];
  }

  private static DMatrixSparseCSC emptyMatrix(List<Entries> pattern, int[] position, int size) {
    int[] columnStart = new int[size + 1];
    for (Entries entries : pattern) {
      for (int k = 0; k < entries.size; k++) {
        int i = position[entries.row[k]];
        int j = position[entries.column[k]];
        if (hasSlot(i, j)) {
          columnStart[1 + Math.max(i, j)]++;
        }
      }
    }
    for (int j = 0; j < size; j++) {
      columnStart[j + 1] += columnStart[j];
    }
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, columnStart[size]);
    matrix.col_idx = columnStart;
    matrix.nz_length = columnStart[size];
    return matrix;
  }

  private static boolean hasSlot(int i, int j) {
    return i != j && Math.min(i, j) >= 0;
  }

  private int[] place(Entries entries, int[] position, int[] nextSlot) {
    int[] slots = new int[entries.size];
    for (int k = 0; k < entries.size; k++) {
      int i = position[entries.row[k]];
      int j = position[entries.column[k]];
      slots[k] = hasSlot(i, j) ? nextSlot[Math.max(i, j)]++ : NO_SLOT;
      if (slots[k] != NO_SLOT) {
        upper.nz_rows[slots[k]] = Math.min(i, j);
      }
    }
    return slots;
  }

  /** The multiplications in one factorisation. */
  long operations() {
    return chains.operations() + ldl.operations();
  }

  /**
   * Factors the current derivatives, and returns the number of negative pivots or −1.
   *
   * @param added D, by node
   * @param playing 0 for a node that is cut off from the others, else 1
   */
  int factor(double[] added, double[] playing) {
    return factor(added, playing, 1);
  }

  /** The same with H left out, for {@link #solve} alone. */
  int factorWithoutHessian(double[] added, double[] playing) {
    return factor(added, playing, 0);
  }

  private int factor(double[] added, double[] playing, double hessianShare) {
    System.arraycopy(added, 0, diagonal, 0, added.length);
    System.arraycopy(playing, 0, inPlay, 0, playing.length);
    for (int k = 0; k < jacobianSlot.length; k++) {
      if (jacobianSlot[k] != NO_SLOT) {
        upper.nz_values[jacobianSlot[k]] = -inPlay(jacobian, k);
      }
    }
    for (int k = 0; k < hessianSlot.length; k++) {
      if (hessianSlot[k] == NO_SLOT) {
        diagonal[hessian.row[k]] += hessianShare * inPlay(hessian, k);
      } else {
        upper.nz_values[hessianSlot[k]] = hessianShare * inPlay(hessian, k);
      }
    }
    int inChains = chains.factor(diagonal, inPlay);
    int inRest = ldl.factor(withHubs());
    return inRest < 0 ? -1 : inChains + inRest;
  }

  private double inPlay(Entries entries, int k) {
    return entries.value[k] * inPlay[entries.row[k]] * inPlay[entries.column[k]];
  }

  /** Puts what the chains leave into the sparse matrix, and returns that matrix's diagonal. */
  private double[] withHubs() {
    double[] reduced = residual;
    System.arraycopy(diagonal, 0, reduced, 0, diagonal.length);
    for (int k = 0; k < blockSlot.length; k++) {
      if (blockSlot[k] == NO_SLOT) {
        reduced[chains.block.row[k]] += chains.block.value[k];
      } else {
        upper.nz_values[blockSlot[k]] = chains.block.value[k];
      }
    }
    return permute(reduced);
  }

  private double[] permute(double[] byNode) {
    for (int i = 0; i < order.length; i++) {
      permuted[i] = byNode[order[i]];
    }
    return permuted;
  }

  /** Overwrites a right-hand side, by node, with its solution. */
  void solve(double[] byNode) {
    chains.reduce(byNode);
    ldl.solve(permute(byNode));
    for (int i = 0; i < order.length; i++) {
      byNode[order[i]] = permuted[i];
    }
    chains.expand(byNode);
  }

  /** The same, with one more solve for what rounding left. */
  void solveFinely(double[] byNode) {
    System.arraycopy(byNode, 0, residual, 0, byNode.length);
    solve(byNode);
    for (int node = 0; node < byNode.length; node++) {
      residual[node] -= diagonal[node] * byNode[node];
    }
    subtractOffDiagonal(jacobian, -1, byNode);
    subtractOffDiagonal(hessian, 1, byNode);
    solve(residual);
    for (int node = 0; node < byNode.length; node++) {
      byNode[node] += residual[node];
    }
  }

  private void subtractOffDiagonal(Entries entries, double sign, double[] solution) {
    for (int k = 0; k < entries.size; k++) {
      int i = entries.row[k];
      int j = entries.column[k];
      if (i != j) {
        double value = sign * inPlay(entries, k);
        residual[i] -= value * solution[j];
        residual[j] -= value * solution[i];
      }
    }
  }
}
