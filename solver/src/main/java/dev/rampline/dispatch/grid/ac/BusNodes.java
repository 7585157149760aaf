package dev.rampline.dispatch.grid.ac;

/**
 * A bus in the program: the variables of its voltage, and the rows that count the MW and MVAr
 * arriving there.
 */
record BusNodes(int magnitude, int angle, int activeRow, int reactiveRow) {
  /** Stands for a variable or row that the program does not have. */
  static final int NONE = -1;

  /** About how far a voltage, in p.u., and an angle, in radians, move during a solve. */
  static final double VOLTAGE_SCALE = 0.2;

  static final double ANGLE_SCALE = 0.2;

  boolean hasRows() {
    return activeRow != NONE;
  }

  /** The same voltage, as a source that gives whatever is drawn. */
  BusNodes withoutRows() {
    return new BusNodes(magnitude, angle, NONE, NONE);
  }
}
