package dev.rampline.dispatch.units.renewable;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.Adjustable;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.Curtailable;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.SteppedUnit;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.support.Polyline;
import dev.rampline.dispatch.support.Sorted;
import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Solar;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A solar plant of blocks that are each on or off. Relaxed, it gives any output up to its top. */
final class BlocksFormulation implements UnitFormulation, SteppedUnit, Adjustable, Curtailable {
  private final Program program;
  private final Problem problem;
  private final Solar unit;
  private final double weight;
  private final double cheapest;
  private final BlockLevels levels;
  private final double[] sunShare;
  private final double[][] outputs;
  private final double[][] costs;
  private final int[] power;

  BlocksFormulation(ProgramContext context, Solar unit) {
    program = context.program();
    problem = context.problem();
    this.unit = unit;
    weight = problem.system().objective().cost();
    cheapest = weight * unit.blocks().stream().mapToDouble(Solar.Block::directCost).min().orElse(0);
    levels = new BlockLevels(unit.blocks());
    int length = problem.series().length();
    sunShare = new double[length];
    outputs = new double[length][];
    costs = new double[length][];
    power = new int[length];
    for (int t = 0; t < length; t++) {
      double part = OutputCosts.availableShare(unit, problem.series(), t);
      int count =
          part == 0
              ? 1
              : 1
                  + Sorted.lastAtOrBelow(
                      levels.ratedMw, levels.ratedMw.length, problem.capMw(unit.id(), t) / part);
      sunShare[t] = part;
      outputs[t] = Arrays.stream(levels.ratedMw, 0, count).map(mw -> part * mw).toArray();
      costs[t] =
          Arrays.stream(levels.costPerHour, 0, count).map(cost -> weight * part * cost).toArray();
      power[t] = context.flow(0, topMw(t));
      program.weigh(problem.share(t), power[t]);
    }
    program.add(this::addRelaxedCost);
  }

  private void addRelaxedCost(Derivatives out, double[] x, double[] y) {
    for (int t = 0; t < power.length; t++) {
      out.slope(power[t], cheapest + relaxedCurvature(t) * x[power[t]]);
      out.hessian(power[t], power[t], relaxedCurvature(t));
    }
  }

  /** A parabola that starts at the cheapest block's price and meets the cost of all blocks. */
  @Override
  public double relaxedCostAt(int t, double mw) {
    return mw * (cheapest + relaxedCurvature(t) * mw / 2);
  }

  private double relaxedCurvature(int t) {
    double top = topMw(t);
    return top == 0 ? 0 : Math.max(0, 2 * (costs[t][costs[t].length - 1] / top - cheapest) / top);
  }

  private double topMw(int t) {
    return outputs[t][outputs[t].length - 1];
  }

  private int nearestLevel(int t, double mw) {
    int k = Sorted.lastAtOrBelow(outputs[t], outputs[t].length, mw);
    return k + 1 < outputs[t].length && outputs[t][k + 1] - mw < mw - outputs[t][k] ? k + 1 : k;
  }

  @Override
  public Unit unit() {
    return unit;
  }

  @Override
  public int[] power() {
    return power;
  }

  @Override
  public Range outputRange() {
    return new Range(
        0, Arrays.stream(sunShare).max().orElse(0) * levels.ratedMw[levels.ratedMw.length - 1]);
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public double share(int t) {
    return problem.share(t);
  }

  @Override
  public double[] outputs(int t) {
    return outputs[t];
  }

  @Override
  public double[] costs(int t) {
    return costs[t];
  }

  @Override
  public Polyline costsIn(int t) {
    return new Polyline(outputs[t], costs[t]).convexEnvelope();
  }

  @Override
  public double[] corners(int t) {
    return outputs[t];
  }

  @Override
  public double costAt(int t, double mw) {
    return costs[t][nearestLevel(t, mw)];
  }

  @Override
  public @Nullable OutputLimits limits() {
    return null;
  }

  @Override
  public boolean isRelaxed() {
    return true;
  }

  @Override
  public void prepare(Stage stage, double[] x) {
    for (int t = 0; t < power.length; t++) {
      if (stage.hasPiecesChosen()) {
        x[power[t]] = outputs[t][nearestLevel(t, x[power[t]])];
        program.setBounds(power[t], x[power[t]], x[power[t]]);
      } else {
        program.setBounds(power[t], 0, topMw(t));
      }
    }
  }

  /** Screening lets power go unused, so a choice may leave a surplus that costs water to absorb. */
  @Override
  public boolean adjust(Point point, Supplier<UnitPrices> prices, double[] x) {
    double[] paid = prices.get().power();
    boolean moved = false;
    for (int t = 0; t < power.length; t++) {
      int level = nearestLevel(t, x[power[t]]);
      if (level > 0 && paid[t] < -cheapest) {
        x[power[t]] = outputs[t][level - 1];
        moved = true;
      }
    }
    return moved;
  }

  @Override
  public double nonlinearCost(double[] x) {
    return IntStream.range(0, power.length)
        .mapToDouble(t -> share(t) * costAt(t, x[power[t]]))
        .sum();
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    for (int t = 0; t < power.length; t++) {
      for (Solar.Block block : unit.blocks()) {
        terms.addRate(
            t,
            sunShare[t]
                * block.ratedMw()
                * Math.min(0, weight * block.directCost() - prices.power()[t]));
      }
    }
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.POWER_MW, unit, power, x);
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    for (int t = 0; t < power.length; t++) {
      int level = nearestLevel(t, point.values()[power[t]]);
      drafts.get(t).put(Attribute.POWER_MW, unit.id(), outputs[t][level]);
      drafts.get(t).put(Attribute.BLOCKS_ON, unit.id(), levels.blocksOn(level));
    }
  }
}
