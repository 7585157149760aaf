package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.AllowedOutputs;
import dev.rampline.evaluation.CommitmentLimits;
import dev.rampline.evaluation.FleetRules;
import dev.rampline.model.Generator;
import java.util.Optional;

/**
 * What starting and stopping ask of a generator in service. Each is empty for one that is always
 * on.
 */
final class CommitmentRestraints {
  private CommitmentRestraints() {}

  /** Why it is off, if it is. */
  static Optional<Restraint> off(Generator unit, Scene scene) {
    if (unit.commitment() == null || isOn(unit, scene, scene.t())) {
      return Optional.empty();
    }
    CommitmentLimits limits = CommitmentLimits.of(scene.problem(), unit);
    boolean free =
        isOn(unit, scene, scene.t() - 1) || limits.mayStart(began(unit, scene), scene.t());
    return Optional.of(free ? Restraint.LEFT_OFF : Restraint.TIME_OFF);
  }

  /** The start or stop that keeps a unit that is on from rising, if one does. */
  static Optional<Restraint> fromRising(Generator unit, Scene scene) {
    if (unit.commitment() == null) {
      return Optional.empty();
    }
    CommitmentLimits limits = CommitmentLimits.of(scene.problem(), unit);
    int t = scene.t();
    if (!isOn(unit, scene, t - 1) && scene.reaches(scene.mw(unit), limits.startMw(t))) {
      return Optional.of(Restraint.START);
    }
    boolean stops =
        t + 1 < scene.plan().size() && !limits.isOut(t + 1) && !isOn(unit, scene, t + 1);
    return stops && scene.reaches(scene.mw(unit), limits.stopMw())
        ? Optional.of(Restraint.STOP)
        : Optional.empty();
  }

  /** Why a unit at its least output is not off instead. */
  static Optional<Restraint> fromFalling(Generator unit, Scene scene) {
    if (unit.commitment() == null || !scene.reaches(AllowedOutputs.leastMw(unit), scene.mw(unit))) {
      return Optional.empty();
    }
    CommitmentLimits limits = CommitmentLimits.of(scene.problem(), unit);
    int t = scene.t();
    if (!isOn(unit, scene, t - 1)) {
      return Optional.of(Restraint.KEPT_ON);
    }
    if (!limits.hasRunLongEnough(began(unit, scene), t)) {
      return Optional.of(Restraint.TIME_ON);
    }
    boolean tooHigh =
        t == 0
            ? !limits.mayStop(CommitmentLimits.BEFORE, 0)
            : !scene.reaches(limits.stopMw(), scene.mw(unit, t - 1));
    return Optional.of(tooHigh ? Restraint.STOP : Restraint.KEPT_ON);
  }

  /** Whether it has commitment and is off in some interval, so that no ramp leads to or from it. */
  static boolean isOff(Generator unit, Scene scene, int t) {
    return unit.commitment() != null && !isOn(unit, scene, t);
  }

  /** The interval in which the state that it has in the scene began. */
  private static int began(Generator unit, Scene scene) {
    boolean on = isOn(unit, scene, scene.t());
    int t = scene.t();
    while (t > CommitmentLimits.BEFORE && isOn(unit, scene, t - 1) == on) {
      t--;
    }
    return t;
  }

  private static boolean isOn(Generator unit, Scene scene, int t) {
    return t < 0 ? unit.isInitiallyOn() : !FleetRules.isSwitchedOff(unit, scene.plan().get(t));
  }
}
