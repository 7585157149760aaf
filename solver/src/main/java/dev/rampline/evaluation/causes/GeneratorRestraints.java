package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.AllowedOutputs;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Weights;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What holds back thermal and CHP units alike: their cost, their ramps and their commitment. */
abstract class GeneratorRestraints<U extends Generator> implements UnitRestraints<U> {
  private static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** A unit that only consumes is no loss. */
  @Override
  public boolean isMissed(U unit) {
    return unit.maxMw() > 0;
  }

  @Override
  public Optional<Restraint> whyOff(U unit, Scene scene) {
    return CommitmentRestraints.off(unit, scene);
  }

  /** Whether its next MWh, with its emission, is no better than shedding. */
  static boolean isDear(Generator unit, DoubleUnaryOperator costAtMw, Scene scene) {
    Weights weights = scene.system().objective();
    DoubleUnaryOperator objective =
        mw ->
            weights.cost() * scene.fuelPrice(unit) * costAtMw.applyAsDouble(mw)
                + weights.emission() * unit.emission().at(mw);
    return scene.isDear(unit, scene.slope(objective, scene.mw(unit)));
  }

  /** The ramp, start or stop that keeps it from rising, if one does. */
  static Optional<Restraint> rampUp(Generator unit, Scene scene) {
    Optional<Restraint> switching = CommitmentRestraints.fromRising(unit, scene);
    if (switching.isPresent()) {
      return switching;
    }
    double mw = scene.mw(unit);
    if (scene.reaches(mw, afterLast(unit, scene).max())) {
      return Optional.of(Restraint.RAMP);
    }
    return scene.reaches(mw, beforeNext(unit, scene).max())
        ? Optional.of(Restraint.RAMP_AHEAD)
        : Optional.empty();
  }

  /** The ramp that keeps it from falling, if one does. */
  static Optional<Restraint> rampDown(Generator unit, Scene scene) {
    double mw = scene.mw(unit);
    if (scene.reaches(afterLast(unit, scene).min(), mw)) {
      return Optional.of(Restraint.RAMP);
    }
    return scene.reaches(beforeNext(unit, scene).min(), mw)
        ? Optional.of(Restraint.RAMP_AHEAD)
        : Optional.empty();
  }

  /** The outputs within one ramp of the interval before; a unit that returns starts from 0. */
  private static Range afterLast(Generator unit, Scene scene) {
    Problem problem = scene.problem();
    int t = scene.t();
    if (CommitmentRestraints.isOff(unit, scene, t - 1)) {
      return ANY;
    }
    Range given = AllowedOutputs.givenReach(problem, unit, t);
    return given != null
        ? given
        : AllowedOutputs.reach(unit, scene.mw(unit, t - 1), problem.hours(t));
  }

  /** The outputs from which one ramp reaches that of the next interval. */
  private static Range beforeNext(Generator unit, Scene scene) {
    Problem problem = scene.problem();
    int next = scene.t() + 1;
    if (next == scene.plan().size()
        || !problem.series().isAvailable(unit.id(), next)
        || CommitmentRestraints.isOff(unit, scene, next)) {
      return ANY;
    }
    double mw = scene.mw(unit, next);
    double hours = problem.hours(next);
    return new Range(
        mw - hours * unit.ramp().upMwPerHour(), mw + hours * unit.ramp().downMwPerHour());
  }
}
