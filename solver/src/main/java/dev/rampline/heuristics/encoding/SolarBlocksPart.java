package dev.rampline.heuristics.encoding;

import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Solar;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solar plant's blocks. While the sun is up each has a switch from 0 to 1, which is off from a
 * half. Several algorithms drift towards 0, and there the sun should be used, not thrown away.
 */
final class SolarBlocksPart implements Part {
  private static final double ON = 0;
  private static final double OFF = 1;
  private static final double OFF_FROM = 0.5;

  private final Solar unit;
  private final Output output;
  private final Solar.Block[] blocks;
  private final double[] sunShare;
  private final double[][] switches;
  private final double[] capMw;

  SolarBlocksPart(Problem problem, Solar unit, Output output) {
    this.unit = unit;
    this.output = output;
    blocks = unit.blocks().toArray(Solar.Block[]::new);
    sunShare = new double[output.intervals()];
    Arrays.setAll(sunShare, t -> OutputCosts.availableShare(unit, problem.series(), t));
    switches = new double[output.intervals()][blocks.length];
    capMw = new double[output.intervals()];
    Arrays.setAll(capMw, t -> problem.capMw(unit.id(), t));
  }

  @Override
  public SlackRank slackRank() {
    return SlackRank.WASTES_RESOURCE;
  }

  @Override
  public void declare(Genes genes) {
    for (int t = 0; t < switches.length; t++) {
      for (int k = 0; sunShare[t] > 0 && k < blocks.length; k++) {
        int block = k;
        genes.add(t, switches[t], k, ON, OFF, plan -> switchIn(plan, block));
      }
    }
  }

  @Override
  public void repair(int t) {
    double mw = 0;
    for (int k = 0; k < blocks.length; k++) {
      if (isOn(t, k) && mw + blockMw(t, k) > capMw[t]) {
        switches[t][k] = OFF;
      }
      mw += isOn(t, k) ? blockMw(t, k) : 0;
    }
    output.set(t, mw);
  }

  /** Throws switches until the change is at least {@code mw}; other units take up the excess. */
  @Override
  public double shiftMw(int t, double mw) {
    double change = 0;
    for (int k = 0; sunShare[t] > 0 && k < blocks.length && Math.abs(change) < Math.abs(mw); k++) {
      if (mw < 0 && isOn(t, k)) {
        switches[t][k] = OFF;
        change -= blockMw(t, k);
      } else if (mw > 0 && !isOn(t, k) && output.mw(t) + change + blockMw(t, k) <= capMw[t]) {
        switches[t][k] = ON;
        change += blockMw(t, k);
      }
    }
    return output.set(t, Math.max(0, output.mw(t) + change));
  }

  @Override
  public void book(int t, Totals totals) {
    for (int k = 0; k < blocks.length; k++) {
      totals.costPerHour += isOn(t, k) ? blockMw(t, k) * blocks[k].directCost() : 0;
    }
  }

  @Override
  public void describe(int t, IntervalDraft draft) {
    draft.put(
        Attribute.BLOCKS_ON,
        unit.id(),
        IntStream.range(0, blocks.length).mapToObj(k -> isOn(t, k)).toList());
  }

  private boolean isOn(int t, int block) {
    return sunShare[t] > 0 && switches[t][block] < OFF_FROM;
  }

  private double blockMw(int t, int block) {
    return sunShare[t] * blocks[block].ratedMw();
  }

  private @Nullable Double switchIn(Interval plan, int block) {
    List<Boolean> on = plan.blocksOn().getOrDefault(unit.id(), List.of());
    if (block >= on.size()) {
      return null;
    }
    return on.get(block) ? ON : OFF;
  }
}
