package dev.rampline.heuristics;

import dev.rampline.heuristics.search.ChaoticMap;
import dev.rampline.heuristics.search.CompetitiveSwarm;
import dev.rampline.heuristics.search.DrivingSchool;
import dev.rampline.heuristics.search.GreyWolves;
import dev.rampline.heuristics.search.Jaya;
import dev.rampline.heuristics.search.OppositionalDrivingSchool;
import dev.rampline.heuristics.search.OppositionalWhales;
import dev.rampline.heuristics.search.Optimizer;
import dev.rampline.heuristics.search.SearchBudget;
import dev.rampline.heuristics.search.Whales;
import java.util.Locale;

/** The algorithms by name, each with the budget that its paper gives it. */
enum Algorithm {
  WOA,
  OWOA,
  GWO,
  JAYA,
  CHAOTIC_JAYA,
  CSO,
  DTBO,
  ODTBO,
  CODTBO;

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isChaotic() {
    return this == CHAOTIC_JAYA || this == CODTBO;
  }

  /** CSO's paper allows 24,000 evaluations: 60 at the start, and 30 losers in each iteration. */
  SearchBudget publishedBudget() {
    return this == CSO ? new SearchBudget(60, 798) : new SearchBudget(50, 100);
  }

  Optimizer optimizer(ChaoticMap map) {
    return switch (this) {
      case WOA -> new Whales();
      case OWOA -> new OppositionalWhales();
      case GWO -> new GreyWolves();
      case JAYA -> Jaya.plain();
      case CHAOTIC_JAYA -> Jaya.chaotic(map);
      case CSO -> new CompetitiveSwarm();
      case DTBO -> new DrivingSchool();
      case ODTBO -> OppositionalDrivingSchool.plain();
      case CODTBO -> OppositionalDrivingSchool.chaotic(map);
    };
  }
}
