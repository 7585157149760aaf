package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.support.Chance;
import dev.rampline.numerics.Point;
import java.util.function.Supplier;

/** A unit that keeps a usually harmless relaxation even in an exact solve, until it is used. */
public interface Narrowable extends UnitModel {
  /** Whether some values make use of the relaxation, and so cannot be carried out. */
  boolean usesRelaxation(double[] x);

  /**
   * Rules out what the point uses of the relaxation, and moves {@code x} to match. Returns whether
   * there was any such thing.
   */
  boolean narrow(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance);
}
