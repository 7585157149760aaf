package dev.rampline.heuristics.encoding;

import dev.rampline.heuristics.search.Landscape;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/**
 * Any problem as a landscape. A point is repaired in place into decisions that keep every hard
 * limit; its fitness is their objective, or far worse if they leave a shortfall. Use one instance
 * for each thread. Not API.
 */
public final class Encoding implements Landscape {
  /** The share of the evaluator's tolerance within which a balance counts as met. */
  private static final double CLOSED = 1e-3;

  private final Case system;
  private final double toleranceMw;
  private final Ranking ranking;
  private final double firstShare;
  private final double[][] outputsMw;
  private final Genes genes = new Genes();
  private final Part[] parts;
  private final HeatBalance heat;
  private final PowerBalance power;
  private final BooleanSupplier givesUp;

  public Encoding(Problem problem) {
    this(problem, () -> false);
  }

  /**
   * A network's power flows can take seconds, so there a point being scored when the time runs out
   * is given up as the worst of all.
   */
  public Encoding(Problem problem, BooleanSupplier outOfTime) {
    Unencodable.refuse(problem);
    system = problem.system();
    givesUp = system.network() == null ? () -> false : outOfTime;
    toleranceMw = SystemSize.of(system).tolerance();
    ranking = new Ranking(problem);
    firstShare = problem.firstShare();
    int intervals = problem.series().length();
    outputsMw = new double[intervals][system.powerUnits().size()];
    Parts all = new Parts(problem, outputsMw);
    Transmission transmission =
        system.network() == null ? new KronLosses(system) : new AcNetwork(system, intervals);
    parts = all.repairOrder().toArray(Part[]::new);
    heat =
        new HeatBalance(problem.series().heatDemand(), all.heatSlackOrder(), CLOSED * toleranceMw);
    power =
        new PowerBalance(
            problem.series().load(),
            outputsMw,
            transmission,
            all.powerSlackOrder(),
            CLOSED * toleranceMw);
    for (Part part : parts) {
      part.declare(genes);
    }
    transmission.declare(genes);
  }

  /** Whether a fitness is that of a point with no shortfall, and so its objective. */
  public static boolean isFeasible(double fitness) {
    return Ranking.isFeasible(fitness);
  }

  @Override
  public int dimension() {
    return genes.size();
  }

  @Override
  public double lower(int coordinate) {
    return genes.lower(coordinate);
  }

  @Override
  public double upper(int coordinate) {
    return genes.upper(coordinate);
  }

  @Override
  public double fitness(double[] position) {
    Totals totals = repair(position, t -> !givesUp.getAsBoolean());
    genes.gather(position);
    return ranking.fitness(totals.objective(system), totals.breachInTolerances());
  }

  /** The point that stands for a plan, with NaN for each decision that the plan lacks. */
  public double[] position(List<Interval> plan) {
    return genes.read(plan);
  }

  /** The repaired decisions that a point stands for. */
  public List<Interval> plan(double[] position) {
    List<Interval> plan = new ArrayList<>();
    repair(
        position,
        t -> {
          plan.add(describe(t));
          return true;
        });
    return plan;
  }

  private Totals repair(double[] position, IntPredicate goesOnAfter) {
    genes.scatter(position);
    for (Part part : parts) {
      part.prepare();
    }
    Totals totals = new Totals(toleranceMw);
    for (int t = 0; t < outputsMw.length; t++) {
      for (Part part : parts) {
        part.repair(t);
      }
      heat.close(t, totals);
      power.close(t, totals);
      for (Part part : parts) {
        part.book(t, totals);
      }
      if (t == 0) {
        totals.prorate(firstShare);
      }
      if (!goesOnAfter.test(t) && t + 1 < outputsMw.length) {
        totals.breach(Double.POSITIVE_INFINITY);
        break;
      }
    }
    return totals;
  }

  private Interval describe(int t) {
    IntervalDraft draft = new IntervalDraft();
    List<Unit> units = system.powerUnits();
    for (int column = 0; column < units.size(); column++) {
      draft.put(Attribute.POWER_MW, units.get(column).id(), outputsMw[t][column]);
    }
    for (Part part : parts) {
      part.describe(t, draft);
    }
    heat.describe(t, draft);
    power.describe(draft);
    return draft.build();
  }
}
