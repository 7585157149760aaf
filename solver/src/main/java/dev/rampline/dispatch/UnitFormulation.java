package dev.rampline.dispatch;

import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.numerics.Point;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The formulation of one unit. */
interface UnitFormulation extends Formulation {
  int[] NONE = new int[0];

  Unit unit();

  /** The variable of each interval's output in MW; none for a boiler. */
  int[] power();

  /** The variable of each interval's heat in MWth, if the unit makes any. */
  default int[] heat() {
    return NONE;
  }

  /** A range that holds every output the unit can have. */
  Range outputRange();

  /** The unit as the choice search sees it, or null if it follows prices without jumps. */
  default @Nullable SteppedUnit stepped() {
    return null;
  }

  /** Adds what the unit would do in one interval at the prices offered. Not asked if stepped. */
  default void respond(Offer offer, Response response) {}

  /** What the unit's water or stored energy is worth at these multipliers, on any fixed scale. */
  default double storedWorth(double[] y) {
    return 0;
  }

  /** Whether {@link #round} or {@link #perturb} has anything to choose. */
  default boolean hasChoices() {
    return false;
  }

  /**
   * Moves a relaxed solution {@code x} onto pieces that must be chosen before the stepped units.
   */
  default void round(double[] x, Chance chance) {}

  /** Moves {@code x} to neighbouring pieces that look promising at the given point's prices. */
  default void perturb(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {}

  /** Moves {@code x} one step down wherever the unit's power has a negative price, if it can. */
  default boolean stepsDown(Supplier<UnitPrices> prices, double[] x) {
    return false;
  }

  /**
   * Rules out what the point uses of a relaxation that is usually harmless, and moves {@code x} to
   * match. Returns whether there was any such thing.
   */
  default boolean narrow(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
    return false;
  }

  /**
   * Adds a proven lower bound on the unit's cost less its earnings, over all it can do, with its
   * own rows priced at the point's multipliers. Each interval gets the part that depends on its
   * prices.
   */
  void addLeastNetCost(Point point, UnitPrices prices, double[] byInterval);
}
