package dev.rampline.app.study;

import dev.rampline.app.study.functions.TestFunction;
import java.util.List;
import java.util.Map;

/**
 * Our runs on one CEC 2017 function at one dimension.
 *
 * @param samples CODTBO's first
 */
record CecOutcome(TestFunction function, List<Sample> samples) {
  /** The paper ran 50 dimensions too, but prints no errors for them. */
  static final int PUBLISHED_DIMENSION = 30;

  String title() {
    return function.name() + ", " + function.dimension() + "D";
  }

  boolean isPublished() {
    return function.dimension() == PUBLISHED_DIMENSION;
  }

  /** This function's figures in a group of the paper's, by algorithm; none if it has none. */
  Map<String, Double> published(List<Claim> group) {
    return group.stream()
        .filter(claim -> isPublished() && claim.label().equals(function.name()))
        .map(Claim::figures)
        .findFirst()
        .orElse(Map.of());
  }
}
