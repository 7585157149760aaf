package dev.rampline.app.replay;

import dev.rampline.model.Solver;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.RollingStep;

/**
 * What the default solver would have done had it known all that was to happen. A short run is one
 * solve. A long one is solved a block at a time, each looking a day past its end.
 */
final class Hindsight {
  private static final double OVERLAP_HOURS = 24;

  private Hindsight() {}

  static Account of(Simulation simulation, Solver solver, boolean keepsIntervals) {
    Audit audit = new Audit(simulation, keepsIntervals);
    for (int length = audit.blockLength(); length > 0; length = audit.blockLength()) {
      double hours =
          Math.min(
              RollingStep.MAX_HORIZON_HOURS, length * simulation.system().hours() + OVERLAP_HOURS);
      Plan plan =
          simulation
              .step(solver)
              .withHorizonHours(hours)
              .plan(audit.state(), simulation.hindsight(audit.checked()));
      plan.schedule().intervals().subList(0, length).forEach(audit::add);
    }
    return audit.account();
  }
}
