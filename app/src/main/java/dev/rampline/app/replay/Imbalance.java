package dev.rampline.app.replay;

import dev.rampline.model.Shortfall;
import java.util.List;
import java.util.stream.Collectors;

/** Demand that a replay left unmet, or power that it had no use for, and why. */
public record Imbalance(Shortfall shortfall, List<Cause> causes) {
  /**
   * One reason for it.
   *
   * @param label a few words that hold no user's text, such as "ramp limits"
   * @param text a clause with the units or the figures
   */
  public record Cause(String label, String text) {}

  public String labels() {
    return causes.stream().map(Cause::label).distinct().collect(Collectors.joining(", "));
  }

  public String explanation() {
    return causes.stream().map(Cause::text).collect(Collectors.joining("; "));
  }
}
