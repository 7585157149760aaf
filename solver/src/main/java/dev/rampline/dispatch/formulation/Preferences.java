package dev.rampline.dispatch.formulation;

/** A second cost, which chooses among equally cheap solutions. Only its ratios matter. */
public interface Preferences {
  /** Makes a variable cost so much per MW, and has ties looked for if it could change. */
  void avoid(int variable, double weight);

  /** The same cost, but no reason of its own to look for ties. */
  void discourage(int variable, double weight);

  /** Whether a price per MWh is 0, but for the solve's noise. */
  boolean isNothing(double price);
}
