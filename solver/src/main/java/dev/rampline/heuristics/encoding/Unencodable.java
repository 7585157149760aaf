package dev.rampline.heuristics.encoding;

import dev.rampline.evaluation.Reserves;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Generator;
import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;

/**
 * What a case may have that the papers' algorithms know nothing of. {@link Parts} refuses whole
 * kinds.
 */
final class Unencodable {
  private Unencodable() {}

  static void refuse(Problem problem) {
    for (Unit unit : problem.system().units()) {
      String place = UnitKinds.place(unit) + ": ";
      refuseIf(
          unit instanceof Generator generator && generator.commitment() != null,
          place,
          "commitment");
      refuseIf(
          !problem.series().values(Series.Kind.FUEL_PRICE, unit.id()).isEmpty(),
          place,
          "fuelPrice");
      refuseIf(unit instanceof Storage store && store.lossPerHour() > 0, place, "lossPerHour");
      refuseIf(unit instanceof Storage store && store.finalValue() != 0, place, "finalValue");
      refuseIf(unit instanceof Hydro plant && plant.finalValue() != 0, place, "finalValue");
    }
    refuseIf(Reserves.areNeeded(problem), "", "reserve");
    refuseIf(!problem.system().budgets().isEmpty(), "", "budgets");
  }

  private static void refuseIf(boolean present, String place, String feature) {
    if (present) {
      throw new BadInputException(
          place + "the papers' algorithms do not handle " + feature + "; use the default solver");
    }
  }
}
