package dev.rampline.dispatch.tree;

import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.numerics.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a program's choices by branch and bound on a linear copy of it. A tree of all choices finds
 * and proves the optimum where the relaxation is tight. Beside it, small trees improve the best
 * solution in a window of time.
 */
public final class ChoiceSearch {
  private final LinearCopy copy;
  private final Relaxation relaxation;
  private final Brancher brancher;
  private final Best best;
  private final Tree whole;
  private final Effort effort;
  private final int length;
  private final long rootWork;
  private double windowChoices = TreeTuning.WINDOW_CHOICES;

  /**
   * Copies the program as it stands, around a solution of it. The choices are about its variables.
   *
   * @param closedGap the share of the cost below which a gain is not looked for
   */
  public ChoiceSearch(
      DispatchProgram dispatch,
      Point around,
      List<Choice> choices,
      double closedGap,
      Effort effort) {
    this.effort = effort;
    length = dispatch.length();
    copy = new LinearCopy(dispatch, around, choices);
    relaxation = copy.relaxation;
    rootWork = relaxation.work();
    best = new Best(closedGap * copy.money);
    brancher = new Brancher(relaxation);
    whole = new Tree(relaxation, brancher, best, null, copy.least);
  }

  /** Whether a program is small enough for the simplex method. */
  public static boolean suits(DispatchProgram dispatch) {
    return dispatch.nodes() <= TreeTuning.MOST_SIZE;
  }

  /** Whether the copy was solved quickly enough. If not, nothing else may be asked. */
  public boolean isViable() {
    return Double.isFinite(copy.offset);
  }

  /** Whether the copy is the program itself, so that {@link #bound} holds for that. */
  public boolean isExact() {
    return copy.exact;
  }

  /** Looks briefly for a solution under some holds. */
  public void startFrom(@Nullable Hold kept) {
    treeUnder(kept).grow(TreeTuning.WORK_PER_TURN, effort);
  }

  /** From now on, only a solution that gains this much on the best so far is wanted. */
  public void demand(double gain) {
    best.demand(gain);
  }

  /**
   * Searches until the gap is closed, or is too wide for the work so far. A better start may let it
   * go on.
   */
  public void run(Chance chance) {
    while (!whole.isExhausted() && isPromising() && !effort.isPastRefining()) {
      whole.grow(TreeTuning.WORK_PER_TURN, effort);
      long turnEnd = relaxation.work() + TreeTuning.WORK_PER_TURN;
      while (!whole.isExhausted()
          && best.exists()
          && relaxation.work() < turnEnd
          && !effort.isPastRefining()) {
        improveInAWindow(chance);
      }
    }
  }

  private Tree treeUnder(@Nullable Hold kept) {
    return new Tree(relaxation, brancher, best, kept, Double.NEGATIVE_INFINITY);
  }

  private boolean isPromising() {
    double work = (relaxation.work() - rootWork) / Math.max(1, copy.size / TreeTuning.USUAL_SIZE);
    double gap = (best.cutoff() - whole.bound()) / copy.money;
    return work < TreeTuning.LEAST_WORK
        || ((work < TreeTuning.MOST_WORK || effort.isOpenEnded())
            && work * gap < TreeTuning.PATIENCE);
  }

  private void improveInAWindow(Chance chance) {
    int width = (int) Math.ceil(windowChoices * length / relaxation.choices.size());
    int first = chance.below(length + width / 2) - width / 2 - width / 4;
    Hold kept = null;
    for (Hold hold = best.made; hold != null; hold = hold.earlier()) {
      int t = relaxation.choices.get(hold.choice()).t();
      kept = t >= first && t < first + width ? kept : new Hold(hold.choice(), hold.side(), kept);
    }
    Tree window = treeUnder(kept);
    window.grow(TreeTuning.WORK_PER_WINDOW, effort);
    windowChoices =
        Math.max(
            1,
            Math.min(
                relaxation.choices.size(),
                window.isExhausted()
                    ? windowChoices * TreeTuning.WIDENING
                    : windowChoices / TreeTuning.WIDENING / TreeTuning.WIDENING));
  }

  /** That of the best solution, or infinity. */
  public double cost() {
    return best.cost() + copy.offset;
  }

  /** Whether no better solution of the copy is worth looking for. */
  public boolean isClosed() {
    return best.exists() && whole.isExhausted();
  }

  /** Whether a cost of the program is no worse than the best solution of the copy. */
  public boolean isMatchedBy(double cost) {
    return cost - copy.offset <= best.cost() + best.tolerance;
  }

  /** No choices give the copy a lower cost than this. */
  public double bound() {
    return Math.min(best.cost(), whole.bound()) + copy.offset;
  }

  /** Every choice that the best solution makes. A store that stands still makes none. */
  public @Nullable Hold made() {
    return best.made;
  }
}
