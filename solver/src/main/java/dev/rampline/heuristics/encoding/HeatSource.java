package dev.rampline.heuristics.encoding;

/** A part that makes heat. */
interface HeatSource extends Part {
  double mwth(int t);

  /** Changes heat, at the same power, by as near {@code mwth} as it can; returns the change. */
  double shiftMwth(int t, double mwth);
}
