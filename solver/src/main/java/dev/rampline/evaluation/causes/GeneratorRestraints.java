package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.AllowedOutputs;
import dev.rampline.model.Chp;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Thermal;
import dev.rampline.model.Weights;
import java.util.List;

/** What keeps a thermal or CHP unit that is in service from moving on. */
final class GeneratorRestraints {
  /** How far past a point, in tolerances, to look for the edge of a region. */
  private static final double PROBE_TOLERANCES = 100;

  private GeneratorRestraints() {}

  static Restraint fromRising(Generator unit, Scene scene) {
    double mw = scene.mw(unit);
    Weights weights = scene.system().objective();
    double slope =
        scene.slope(
            at ->
                weights.cost() * cost(unit, at, scene.mwth(unit))
                    + weights.emission() * unit.emission().at(at),
            mw);
    if (scene.isDear(unit, slope)) {
      return Restraint.DEAR;
    }
    if (unit instanceof Chp chp && leavesRegion(chp, 1, 0, scene)) {
      return Restraint.REGION;
    }
    if (scene.reaches(mw, afterLast(unit, scene).max())) {
      return Restraint.RAMP;
    }
    if (scene.reaches(mw, beforeNext(unit, scene).max())) {
      return Restraint.RAMP_AHEAD;
    }
    return zones(unit).stream().anyMatch(zone -> scene.reaches(mw, zone.min()) && mw < zone.max())
        ? Restraint.ZONE
        : Restraint.UNKNOWN;
  }

  static Restraint fromFalling(Generator unit, Scene scene) {
    double mw = scene.mw(unit);
    if (unit instanceof Chp chp && leavesRegion(chp, -1, 0, scene)) {
      return Restraint.REGION;
    }
    if (scene.reaches(afterLast(unit, scene).min(), mw)) {
      return Restraint.RAMP;
    }
    if (scene.reaches(beforeNext(unit, scene).min(), mw)) {
      return Restraint.RAMP_AHEAD;
    }
    return zones(unit).stream().anyMatch(zone -> scene.reaches(zone.max(), mw) && mw > zone.min())
        ? Restraint.ZONE
        : Restraint.UNKNOWN;
  }

  /** Whether a small step of power and heat in this direction would leave the unit's region. */
  static boolean leavesRegion(Chp unit, int power, int heat, Scene scene) {
    double step = PROBE_TOLERANCES * scene.toleranceMw();
    double mw = scene.mw(unit) + power * step;
    double mwth = scene.mwth(unit) + heat * step;
    // A point that slides along an edge stays in.
    return AllowedOutputs.distanceOutside(unit, mw, mwth) > scene.toleranceMw();
  }

  /** The outputs within one ramp of the interval before; a unit that returns starts from 0. */
  private static Range afterLast(Generator unit, Scene scene) {
    Problem problem = scene.problem();
    int t = scene.t();
    Range given = AllowedOutputs.givenReach(problem, unit, t);
    return given != null
        ? given
        : AllowedOutputs.reach(unit, scene.mw(unit, t - 1), problem.hours(t));
  }

  /** The outputs from which one ramp reaches that of the next interval. */
  private static Range beforeNext(Generator unit, Scene scene) {
    Problem problem = scene.problem();
    int next = scene.t() + 1;
    if (next == scene.plan().size() || !problem.series().isAvailable(unit.id(), next)) {
      return new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double mw = scene.mw(unit, next);
    double hours = problem.hours(next);
    return new Range(
        mw - hours * unit.ramp().upMwPerHour(), mw + hours * unit.ramp().downMwPerHour());
  }

  private static double cost(Generator unit, double mw, double mwth) {
    return unit instanceof Chp chp ? chp.costAt(mw, mwth) : ((Thermal) unit).costAt(mw);
  }

  private static List<Range> zones(Generator unit) {
    return unit instanceof Thermal thermal ? thermal.prohibitedZones() : List.of();
  }
}
