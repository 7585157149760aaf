package dev.rampline.heuristics.encoding;

/** Arithmetic on a value and its limits. */
final class Bounds {
  private Bounds() {}

  static double clamp(double value, double lower, double upper) {
    return value < lower ? lower : value > upper ? upper : value;
  }

  /** How far the value lies outside its limits; 0 within them. */
  static double excess(double value, double lower, double upper) {
    return Math.abs(value - clamp(value, lower, upper));
  }
}
