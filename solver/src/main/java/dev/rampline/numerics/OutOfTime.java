package dev.rampline.numerics;

import java.util.function.BooleanSupplier;

/** Abandons a long computation. Whoever began it catches this and keeps what it had before. */
public final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A loop over nodes asks once in this many, since reading the clock costs more than most do. */
  private static final int NODES_PER_CHECK = 64;

  private OutOfTime() {
    super(null, null, false, false);
  }

  public static void throwIf(boolean timeIsUp) {
    if (timeIsUp) {
      throw new OutOfTime();
    }
  }

  static void checkAt(int step, BooleanSupplier timeIsUp) {
    throwIf(step % NODES_PER_CHECK == 0 && timeIsUp.getAsBoolean());
  }
}
