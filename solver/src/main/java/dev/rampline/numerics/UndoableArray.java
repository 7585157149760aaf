package dev.rampline.numerics;

/** An array that goes back to its kept state in time proportional to the places changed. */
final class UndoableArray {
  /** Read it freely, but write through {@link #set}. */
  final double[] value;

  /** Holds all the kept values, and lists the places changed since the last keep or undo. */
  final ListedVector kept;

  UndoableArray(int length) {
    value = new double[length];
    kept = new ListedVector(length);
  }

  void set(int at, double newValue) {
    kept.list(at);
    value[at] = newValue;
  }

  void keep() {
    copyChanged(value, kept.value);
  }

  void undo() {
    copyChanged(kept.value, value);
  }

  private void copyChanged(double[] from, double[] to) {
    for (int k = 0; k < kept.size; k++) {
      to[kept.index[k]] = from[kept.index[k]];
    }
    kept.unlist();
  }
}
