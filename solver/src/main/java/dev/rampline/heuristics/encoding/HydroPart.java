package dev.rampline.heuristics.encoding;

import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A hydro plant's discharge, held to what keeps its reservoir in a {@link Corridor}. It spills only
 * what the turbines cannot take. The plants upstream of it must be repaired first.
 */
final class HydroPart implements Part {
  private final Hydro plant;
  private final Output output;
  private final Turbines[] turbines;
  private final Corridor corridor;
  private final Problem problem;
  private final double[] hours;
  private final double waterTolerance;
  private final int delay;
  private final List<Integer> cycleEnds;
  private final double[] inflow;
  private final double[] discharge;
  private final double[] spill;
  private final double[] volume;
  private final List<HydroPart> upstream = new ArrayList<>();
  private @Nullable HydroPart downstream;

  HydroPart(Problem problem, Hydro plant, Output output) {
    this.plant = plant;
    this.output = output;
    this.problem = problem;
    turbines = new Turbines[output.intervals()];
    Arrays.setAll(turbines, t -> new Turbines(problem, plant, t));
    hours = new double[output.intervals()];
    Arrays.setAll(hours, problem::hours);
    waterTolerance = SystemSize.waterTolerance(plant);
    delay = plant.delayIntervals(problem.system().hours());
    cycleEnds = problem.cycleEnds();
    int intervals = output.intervals();
    inflow = new double[intervals];
    Arrays.setAll(inflow, t -> problem.series().valueOr(Series.Kind.INFLOW, plant.id(), t, 0));
    discharge = new double[intervals];
    spill = new double[intervals];
    volume = new double[intervals];
    corridor = new Corridor(intervals, plant.minVolume(), plant.maxVolume());
    Double finalVolume = plant.finalVolume();
    if (finalVolume != null) {
      corridor.require(cycleEnds, finalVolume, finalVolume);
    }
  }

  @Override
  public void connect(Function<String, Part> parts) {
    if (plant.downstream() != null) {
      downstream = (HydroPart) parts.apply(plant.downstream());
      downstream.upstream.add(this);
    }
  }

  @Override
  public int partsDownstream() {
    return downstream == null ? 0 : 1 + downstream.partsDownstream();
  }

  @Override
  public SlackRank slackRank() {
    return SlackRank.DRAWS_ON_RIVER;
  }

  @Override
  public void declare(Genes genes) {
    for (int t = 0; t < discharge.length; t++) {
      genes.add(
          t,
          discharge,
          t,
          standing(t).minDischarge(),
          standing(t).maxDischarge(),
          plan -> plan.discharge().get(plant.id()));
    }
  }

  /** Settles every release, so that the plants below know what will reach them. */
  @Override
  public void prepare() {
    corridor.trace(
        t -> hours[t] * (arriving(t) - standing(t).maxDischarge() - standing(t).maxSpill()),
        t -> hours[t] * (arriving(t) - standing(t).minDischarge()));
    Double finalVolume = plant.finalVolume();
    if (finalVolume != null) {
      spreadExcessWater(finalVolume);
    }
    for (int t = 0; t < discharge.length; t++) {
      repair(t);
    }
  }

  @Override
  public void repair(int t) {
    double release = release(t, dischargeFor(t, unspilledMw(t)));
    settle(t, release, release);
  }

  /** Where the water must go anyway, a plant that may spill lowers its power by spilling. */
  @Override
  public double shiftMw(int t, double mw) {
    double before = output.mw(t);
    double wanted = dischargeFor(t, before + mw);
    double release = release(t, wanted);
    settle(
        t,
        release,
        Math.max(wanted, Math.max(standing(t).minDischarge(), release - standing(t).maxSpill())));
    for (HydroPart part = this; part.delay == 0 && part.downstream != null; ) {
      part = part.downstream;
      part.repair(t);
    }
    return output.mw(t) - before;
  }

  @Override
  public void book(int t, Totals totals) {
    totals.breach(corridor.breach(t, volume[t]), waterTolerance);
    totals.breach(spill[t] - standing(t).maxSpill(), waterTolerance);
    totals.breach(standing(t).minDischarge() - discharge[t], waterTolerance);
    totals.breach(Bounds.excess(output.mw(t), turbines[t].minMw, turbines[t].maxMw));
  }

  @Override
  public void describe(int t, IntervalDraft draft) {
    draft.put(Attribute.DISCHARGE, plant.id(), discharge[t]);
    draft.put(Attribute.SPILL, plant.id(), spill[t]);
  }

  /** The papers redraw a day until it can end on its target. An even shift gets there at once. */
  private void spreadExcessWater(double target) {
    int first = 0;
    for (int last : cycleEnds) {
      double excess =
          ((first == 0 ? plant.initialVolume() : target) - target) / problem.system().hours();
      double length = 0;
      for (int t = first; t <= last; t++) {
        excess += problem.share(t) * (arriving(t) - discharge[t]);
        length += problem.share(t);
      }
      for (int t = first; t <= last; t++) {
        double shifted = discharge[t] + excess / length;
        discharge[t] =
            Bounds.clamp(shifted, standing(t).minDischarge(), standing(t).maxDischarge());
      }
      first = last + 1;
    }
  }

  private Hydro standing(int t) {
    return turbines[t].plant;
  }

  private double unspilledMw(int t) {
    return turbines[t].mw(head(t, brim(t)), drawdown(t), discharge[t]);
  }

  /** The discharge that, with no spill, comes nearest to a power within the plant's limits. */
  private double dischargeFor(int t, double mw) {
    double allowedMw = Bounds.clamp(mw, turbines[t].minMw, turbines[t].maxMw);
    return turbines[t].dischargeFor(allowedMw, head(t, brim(t)), drawdown(t), discharge[t]);
  }

  /** The release nearest to the wanted one that the corridor allows; more, if it would overflow. */
  private double release(int t, double wanted) {
    double brim = brim(t);
    double steered = (brim - corridor.nearest(t, brim - hours[t] * wanted)) / hours[t];
    double most = standing(t).maxDischarge() + standing(t).maxSpill();
    return Math.max(
        Bounds.clamp(steered, standing(t).minDischarge(), most),
        (brim - plant.maxVolume()) / hours[t]);
  }

  /** Passes as much of the release as it may through the turbines, and spills the rest. */
  private void settle(int t, double release, double mostDischarge) {
    volume[t] = brim(t) - hours[t] * release;
    double head = head(t, volume[t]);
    double through = Math.min(release, Math.min(mostDischarge, standing(t).maxDischarge()));
    if (turbines[t].mw(head, 0, through) > turbines[t].maxMw) {
      through = turbines[t].dischargeFor(turbines[t].maxMw, head, 0, through);
    }
    discharge[t] = through;
    spill[t] = release - through;
    output.set(t, turbines[t].mw(head, 0, through));
  }

  private double head(int t, double endVolume) {
    return plant.head() == Hydro.Head.END ? endVolume : start(t);
  }

  private double drawdown(int t) {
    return plant.head() == Hydro.Head.END ? hours[t] : 0;
  }

  private double start(int t) {
    return t == 0 ? plant.initialVolume() : volume[t - 1];
  }

  /** The volume at the interval's end if nothing were released. */
  private double brim(int t) {
    return start(t) + hours[t] * arriving(t);
  }

  private double arriving(int t) {
    double water = inflow[t];
    for (HydroPart upper : upstream) {
      int then = t - upper.delay;
      if (then < 0) {
        water += upper.plant.releaseBefore(-then);
      } else {
        double released = upper.discharge[then] + upper.spill[then];
        // What a short first interval released is spread over the whole one that it arrives in.
        water += then == 0 && t > 0 ? problem.firstShare() * released : released;
      }
    }
    return water;
  }
}
