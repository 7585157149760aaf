package dev.rampline.numerics;

/** The basis in use and the kept one, whose factors outlive any that are made after them. */
final class UndoableBasis {
  private final Elimination elimination;
  private final int[] rowNodes;
  private Basis kept;
  private Basis spare;
  private Basis current;
  private int keptExchanges;

  /** Starts with the rows basic. */
  UndoableBasis(ScaledProgram program) {
    rowNodes = program.rowNodes;
    elimination = new Elimination(rowNodes.length);
    kept = new Basis(program);
    spare = new Basis(program);
    kept.factor(rowNodes, elimination);
    current = kept;
  }

  Basis current() {
    return current;
  }

  /** Factors the basis in use afresh. If it has become singular, the rows become basic instead. */
  void refactor() {
    if (!spare.factor(current.nodeAt.clone(), elimination)) {
      spare.factor(rowNodes, elimination);
    }
    current = spare;
  }

  void keep() {
    if (current != kept) {
      spare = kept;
      kept = current;
    }
    keptExchanges = kept.exchanges();
  }

  void undo() {
    current = kept;
    kept.rewind(keptExchanges);
  }

  long work() {
    return kept.work() + spare.work();
  }
}
