package dev.rampline.heuristics;

import dev.rampline.heuristics.search.BeeColony;
import dev.rampline.heuristics.search.ChaoticMap;
import dev.rampline.heuristics.search.CompetitiveSwarm;
import dev.rampline.heuristics.search.Crows;
import dev.rampline.heuristics.search.DrivingSchool;
import dev.rampline.heuristics.search.Flowers;
import dev.rampline.heuristics.search.GeneticAlgorithm;
import dev.rampline.heuristics.search.GreyWolves;
import dev.rampline.heuristics.search.Jaya;
import dev.rampline.heuristics.search.OppositionalDrivingSchool;
import dev.rampline.heuristics.search.OppositionalWhales;
import dev.rampline.heuristics.search.Optimizer;
import dev.rampline.heuristics.search.ParticleSwarm;
import dev.rampline.heuristics.search.PyramidBuilders;
import dev.rampline.heuristics.search.SearchBudget;
import dev.rampline.heuristics.search.Shade;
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
  CODTBO,
  SHADE,
  GA,
  PSO,
  CROW,
  ABC,
  FPA,
  GPC;

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isChaotic() {
    return this == CHAOTIC_JAYA || this == CODTBO;
  }

  /**
   * The 30-bus paper allows 24,000 evaluations: 60 at the start, and in each iteration 30 for CSO's
   * losers or 60 for a rival.
   */
  SearchBudget publishedBudget() {
    return switch (this) {
      case CSO -> new SearchBudget(60, 798);
      case SHADE, GA, PSO, CROW, ABC, FPA, GPC -> new SearchBudget(60, 399);
      case WOA, OWOA, GWO, JAYA, CHAOTIC_JAYA, DTBO, ODTBO, CODTBO -> new SearchBudget(50, 100);
    };
  }

  Optimizer optimizer(ChaoticMap map) {
    return switch (this) {
      case WOA -> new Whales(Whales.Draw.PER_COORDINATE);
      case OWOA -> new OppositionalWhales(Whales.Draw.PER_COORDINATE);
      case GWO -> new GreyWolves();
      case JAYA -> Jaya.plain();
      case CHAOTIC_JAYA -> Jaya.chaotic(map);
      case CSO -> new CompetitiveSwarm();
      case DTBO -> new DrivingSchool();
      case ODTBO -> OppositionalDrivingSchool.plain();
      case CODTBO -> OppositionalDrivingSchool.chaotic(map);
      case SHADE -> new Shade();
      case GA -> new GeneticAlgorithm();
      case PSO -> new ParticleSwarm();
      case CROW -> new Crows();
      case ABC -> new BeeColony();
      case FPA -> new Flowers();
      case GPC -> new PyramidBuilders();
    };
  }
}
