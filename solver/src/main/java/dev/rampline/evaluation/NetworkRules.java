package dev.rampline.evaluation;

import dev.rampline.model.Network;

/** The AC power flow and its limits, which take the place of the single-bus balance. */
final class NetworkRules {
  private NetworkRules() {}

  /** Checks each interval at its served load, and books the loss and the voltage indices. */
  static void apply(Network network, double[] servedMw, Ledger ledger) {
    ledger.fault(0, null, "the AC power flow is not wired in yet");
  }
}
