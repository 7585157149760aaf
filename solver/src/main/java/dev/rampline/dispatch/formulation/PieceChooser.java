package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.support.Chance;
import dev.rampline.numerics.Point;
import java.util.function.Supplier;

/** A unit that is not stepped, but whose feasible set or cost has pieces to choose between. */
public interface PieceChooser extends UnitModel {
  /** Whether this case leaves anything to choose. Asked after {@link #learn}. */
  boolean hasChoices();

  /**
   * Whether two choices can differ though the unit gives power in the same intervals of both, as
   * two pieces of a CHP region do. If not, the pattern of idle intervals identifies a choice.
   */
  boolean hasPiecesWhileRunning();

  /** Moves {@code x} to neighbouring pieces that look promising at the given point's prices. */
  void perturb(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance);
}
