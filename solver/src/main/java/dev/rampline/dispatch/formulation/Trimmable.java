package dev.rampline.dispatch.formulation;

import java.util.function.Supplier;

/** A stepped unit that can give up one step where its power is a surplus. */
public interface Trimmable extends UnitModel {
  /** Moves {@code x} one step down wherever the price is negative; returns whether it moved. */
  boolean stepsDown(Supplier<UnitPrices> prices, double[] x);
}
