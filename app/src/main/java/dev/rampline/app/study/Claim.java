package dev.rampline.app.study;

import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Weights;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a paper reports for one problem, and whether that stands up.
 *
 * @param system the name of a built-in case
 * @param prices if given, these replace those of every wind and solar plant
 * @param population if given, the paper's for this problem in place of its usual one
 * @param figures the published objective by algorithm; for a compromise, its cost and emission
 * @param seconds the published time of the paper's own algorithm
 */
record Claim(
    String label,
    @Nullable String system,
    @Nullable String weights,
    @Nullable Prices prices,
    @Nullable Integer population,
    Map<String, Double> figures,
    @Nullable Double seconds,
    Verdict verdict,
    String note) {
  /** Money per MWh of wind or sun that is expected to fall short, and to go unused. */
  record Prices(double reserveCost, double penaltyCost) {}

  /** What became of the paper's schedule when it was evaluated again. */
  enum Verdict {
    HOLDS("holds"),
    INFEASIBLE("infeasible"),
    NOT_COMPARABLE("not comparable"),
    UNCHECKED("");

    final String words;

    Verdict(String words) {
      this.words = words;
    }
  }

  /** A problem of ours, for which the paper has no figure. */
  static Claim none(String label) {
    return new Claim(label, null, "cost=1", null, null, Map.of(), null, Verdict.UNCHECKED, "");
  }

  /** The case that the claim is about, with its objective. */
  Case toCase() {
    Case builtIn = BuiltInCases.named(Objects.requireNonNull(system, label));
    Case priced = prices == null ? builtIn : Variants.withPrices(builtIn, prices);
    return weights == null ? priced : priced.withObjective(Weights.parse(weights));
  }
}
