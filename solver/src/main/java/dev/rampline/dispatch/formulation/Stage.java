package dev.rampline.dispatch.formulation;

/** How closely the program follows the case in one solve. */
public enum Stage {
  /** Every choice is open, and every cost and limit is replaced by a convex one. */
  RELAXED,

  /** As relaxed, but a hydro plant idles for a share of an interval only at the volume it has. */
  SHARED,

  /** As relaxed, but with each hydro plant's idle intervals chosen. */
  ROUNDED,

  /** Every piece is chosen, with costs kept convex: a quick, safe estimate of a choice's worth. */
  SCREENED,

  /** Every piece is chosen, with its true cost and limits. */
  EXACT;

  public boolean hasPiecesChosen() {
    return this == SCREENED || this == EXACT;
  }
}
