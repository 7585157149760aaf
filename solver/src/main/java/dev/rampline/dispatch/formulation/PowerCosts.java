package dev.rampline.dispatch.formulation;

/** What the rest of a system costs per hour, by the power that one unit gives. It is convex. */
@FunctionalInterface
public interface PowerCosts {
  double at(int t, double mw);
}
