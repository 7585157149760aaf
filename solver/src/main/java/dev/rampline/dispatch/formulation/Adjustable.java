package dev.rampline.dispatch.formulation;

import dev.rampline.numerics.Point;
import java.util.function.Supplier;

/** A unit that can see from a solution's prices where a neighbouring piece is plainly better. */
public interface Adjustable extends UnitModel {
  /** Moves {@code x} onto such pieces, and returns whether there were any. */
  boolean adjust(Point point, Supplier<UnitPrices> prices, double[] x);
}
