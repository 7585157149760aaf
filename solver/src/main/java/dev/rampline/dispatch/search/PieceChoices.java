package dev.rampline.dispatch.search;

import dev.rampline.dispatch.formulation.IdlingUnit;
import dev.rampline.dispatch.formulation.PieceChooser;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.numerics.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws choices of pieces for the units that are not stepped. */
final class PieceChoices {
  /** An output below this share of the system's size counts as idle. */
  private static final double IDLE = 1e-5;

  private final DispatchProgram dispatch;
  private final Polisher polisher;
  private final Point relaxed;
  private final List<PieceChooser> choosers;
  private final List<IdlingUnit> idlers;
  private final boolean patternIdentifiesChoice;
  private @Nullable Point shared;

  /** The program must already have learnt from its relaxed optimum. */
  PieceChoices(DispatchProgram dispatch, Polisher polisher, Point relaxed) {
    this.dispatch = dispatch;
    this.polisher = polisher;
    this.relaxed = relaxed;
    List<PieceChooser> all = dispatch.unitsThatAre(PieceChooser.class);
    choosers = all.stream().filter(PieceChooser::hasChoices).toList();
    idlers =
        dispatch.unitsThatAre(IdlingUnit.class).stream().filter(IdlingUnit::hasChoices).toList();
    patternIdentifiesChoice = all.stream().noneMatch(PieceChooser::hasPiecesWhileRunning);
  }

  /** Whether any unit has pieces to choose. */
  boolean exist() {
    return !choosers.isEmpty();
  }

  /** Whether two choices with the same {@link #idlePattern} are the same choice. */
  boolean patternIdentifiesChoice() {
    return patternIdentifiesChoice;
  }

  /** A relaxed optimum's values, with the shares of idleness rounded. */
  double[] rounded(Chance chance) {
    if (shared == null) {
      Polisher.Solution solution =
          idlers.isEmpty()
              ? null
              : polisher.polish(Stage.SHARED, relaxed.values().clone(), relaxed, chance);
      shared = solution == null ? relaxed : solution.point();
    }
    double[] x = shared.values().clone();
    idlers.forEach(unit -> unit.round(x, chance));
    return x;
  }

  /** A point's values, with one unit moved to neighbouring pieces. */
  double[] perturbed(Point point, Chance chance) {
    double[] x = point.values().clone();
    if (exist()) {
      PieceChooser unit = choosers.get(chance.below(choosers.size()));
      unit.perturb(point, () -> dispatch.unitPrices(point, unit), x, chance);
    }
    return x;
  }

  /** A hash of the intervals in which the units that choose give nothing. */
  long idlePattern(double[] x) {
    long hash = 0;
    for (PieceChooser unit : choosers) {
      for (int variable : unit.power()) {
        hash = 31 * hash + (x[variable] < IDLE * dispatch.size.mw() ? 1 : 0);
      }
    }
    return hash;
  }
}
