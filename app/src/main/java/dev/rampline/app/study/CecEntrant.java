package dev.rampline.app.study;

import dev.rampline.app.study.Sample.Trial;
import dev.rampline.app.study.functions.TestFunction;
import dev.rampline.heuristics.search.ChaoticMap;
import dev.rampline.heuristics.search.OppositionalDrivingSchool;
import dev.rampline.heuristics.search.Optimizer;
import dev.rampline.heuristics.search.Search;
import dev.rampline.heuristics.search.SearchBudget;
import dev.rampline.heuristics.search.Shade;

/**
 * An algorithm in the CEC 2017 study, where a budget is a number of evaluations.
 *
 * @param evaluationsPerMove what one member costs in one iteration, on average
 */
record CecEntrant(String name, Optimizer optimizer, double evaluationsPerMove) {
  /** A chaotic rival, three lessons, and a jump in three iterations out of ten. */
  static final CecEntrant CODTBO =
      new CecEntrant("codtbo", OppositionalDrivingSchool.chaotic(ChaoticMap.TENT), 4.3);

  /** The paper's strongest rivals descend from it, so it shows what a budget allows. */
  static final CecEntrant SHADE = new CecEntrant("shade", new Shade(), 1);

  /** About how many evaluations that many iterations take. */
  long evaluations(int population, int iterations) {
    return Math.round(population * (1 + evaluationsPerMove * iterations));
  }

  /** A run that plans its iterations to use those evaluations, and stops if it has. */
  Trial trial(TestFunction function, int population, long evaluations, long seed) {
    double start = Trial.clockSeconds();
    double iterations = Math.ceil(((double) evaluations / population - 1) / evaluationsPerMove);
    SearchBudget budget =
        new SearchBudget(
            population, (int) Math.max(1, Math.min(SearchBudget.MOST_ITERATIONS, iterations)));
    CecMeter meter = new CecMeter(function.landscape(seed), evaluations);
    optimizer.minimise(new Search(meter, budget, seed, meter::isSpent, new double[0]));
    return meter.trial(seed, Trial.clockSeconds() - start);
  }
}
