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
 * @param figures the published best by algorithm; for a compromise, its cost and emission
 * @param means the published mean of the trials by algorithm, where the paper has one
 * @param seconds the published time of the paper's own algorithm
 */
record Claim(
    String label,
    @Nullable String system,
    @Nullable String weights,
    @Nullable Prices prices,
    @Nullable Integer population,
    Map<String, Double> figures,
    @Nullable Map<String, Double> means,
    @Nullable Double seconds,
    Verdict verdict,
    String note) {
  /** Money per MWh of wind or sun that is expected to fall short, and to go unused. */
  record Prices(double reserveCost, double penaltyCost) {}

  /** What became of the paper's schedule when it was evaluated again. */
  enum Verdict {
    /** It keeps every limit and gives the figure. That says nothing of our runs. */
    HOLDS("self-consistent"),
    INFEASIBLE("infeasible"),
    NOT_COMPARABLE("not comparable"),
    UNCHECKED("");

    static final String MEANING =
        "A verdict is about the paper's own figure, not about our runs: self-consistent if the"
            + " paper's schedule or data give that figure, infeasible if the schedule breaks a"
            + " limit, and not comparable if it cannot be checked or answers another question.";

    final String words;

    Verdict(String words) {
      this.words = words;
    }
  }

  /** A problem of ours, for which the paper has no figure. */
  static Claim none(String label) {
    return new Claim(
        label, null, "cost=1", null, null, Map.of(), null, null, Verdict.UNCHECKED, "");
  }

  @Nullable Double mean(String algorithm) {
    return means == null ? null : means.get(algorithm);
  }

  /** The case that the claim is about, with its objective. */
  Case toCase() {
    Case builtIn = BuiltInCases.named(Objects.requireNonNull(system, label));
    Case priced = prices == null ? builtIn : CaseVariants.withPrices(builtIn, prices);
    return weights == null ? priced : priced.withObjective(Weights.parse(weights));
  }
}
