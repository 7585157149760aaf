package dev.rampline.dispatch.commitment.fleet;

import dev.rampline.dispatch.context.Charges;
import dev.rampline.dispatch.context.Extent;
import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.numerics.Point;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Finds the first surroundings of a fleet's machines, by a dispatch in which they may be partly on.
 */
public final class Guide {
  /** Up to this many machines times intervals, the guide has starts, minimum times and ramps. */
  private static final int MOST_LINKED_SIZE = 8000;

  /** Up to this many it has cold starts too, and every limit on starting and stopping. */
  private static final int MOST_SIZE_IN_FULL = 1000;

  /** The same for the few machines of one site. */
  private static final int MOST_SITE_SIZE_IN_FULL = 4000;

  private static final int SITE_MACHINES = 6;

  /** Up to this many it is worth solving for its prices alone. */
  private static final int MOST_SIZE_FOR_PRICES = 500;

  /** So it is for this few machines, whose sweeps settle badly, if it can have their ramps. */
  private static final int FEW_MACHINES = 15;

  /** A budget's price per MWh below this share of that of unserved energy is the guide's noise. */
  private static final double NO_PRICE = 1e-7;

  private Guide() {}

  /**
   * Unless the budgets have prices, the guide is solved once for their prices, and again with those
   * in the machines' costs.
   */
  public static Surroundings of(
      Problem problem, Premises premises, List<Generator> units, Effort effort) {
    if (!premises.budgetPrices().isEmpty()) {
      return under(premises, problem, units, effort);
    }
    Surroundings free = under(Premises.NONE, problem, units, effort);
    List<Double> prices = free.dispatch.budgets.pricesAt(free.guide, NO_PRICE * free.unservedCost);
    return prices.equals(free.dispatch.budgets.prices())
        ? free
        : under(Premises.NONE.withBudgetPrices(prices), problem, units, effort);
  }

  private static Surroundings under(
      Premises premises, Problem problem, List<Generator> units, Effort effort) {
    Extent extent = new Extent(problem, SystemSize.of(problem.system()));
    Charges charges = new Charges(problem, premises.budgetPrices());
    List<Machine> machines =
        units.stream().map(unit -> new Machine(problem, unit, extent, charges)).toList();
    Surroundings hard = solved(problem, premises, machines, false, effort);
    return hard.guide.converged() || effort.isOverdue()
        ? hard
        : solved(problem, premises, machines, true, effort);
  }

  /**
   * Whether the guide has all the rules of starting and stopping, so that it can be branched on.
   */
  public static boolean isInFull(Problem problem, int machines) {
    int most = machines <= SITE_MACHINES ? MOST_SITE_SIZE_IN_FULL : MOST_SIZE_IN_FULL;
    return machines * problem.series().length() <= most && hasPrices(problem, machines);
  }

  /** Whether the guide has the machines in it. If not, it only lists what the other units offer. */
  static boolean hasPrices(Problem problem, int machines) {
    int size = machines * problem.series().length();
    return !Surroundings.areExact(problem)
        || size <= (machines <= FEW_MACHINES ? MOST_LINKED_SIZE : MOST_SIZE_FOR_PRICES);
  }

  private static Surroundings solved(
      Problem problem,
      Premises premises,
      List<Machine> machines,
      boolean withSlacks,
      Effort effort) {
    ProgramContext context =
        ProgramContext.of(problem, premises, SystemSize.of(problem.system()), withSlacks);
    Map<String, Machine> byId =
        machines.stream().collect(Collectors.toMap(each -> each.unit.id(), each -> each));
    boolean hasPrices = hasPrices(problem, machines.size());
    boolean linked = machines.size() * problem.series().length() <= MOST_LINKED_SIZE;
    DispatchProgram dispatch =
        new DispatchProgram(
            context,
            unit -> {
              Machine machine = byId.get(unit.id());
              if (machine == null || (hasPrices && machine.unit.commitment() == null)) {
                return null;
              }
              PartlyOn standIn = new PartlyOn(context, machine);
              return hasPrices
                  ? standIn.allow(linked, isInFull(problem, machines.size()))
                  : standIn;
            });
    Point guide = new Polisher(dispatch, effort).relax(List.of());
    double[] zeros = new double[guide.values().length];
    // An unfinished solve misleads more than no guide at all.
    return new Surroundings(
        machines, dispatch, guide.converged() ? guide : new Point(zeros, zeros, false));
  }
}
