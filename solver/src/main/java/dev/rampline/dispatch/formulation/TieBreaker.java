package dev.rampline.dispatch.formulation;

import dev.rampline.numerics.Point;

/** A part of a case that cares which of several equally cheap solutions is taken. */
public interface TieBreaker {
  void addPreferences(Point point, Preferences preferences);
}
