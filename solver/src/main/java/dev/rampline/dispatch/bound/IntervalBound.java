package dev.rampline.dispatch.bound;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.formulation.BranchedUnit;
import dev.rampline.dispatch.formulation.SampledCost;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A proven lower bound on one interval's cost, by branching on some stepped units' ranges.
 *
 * <p>Each of several prices gives a Lagrangian bound for a box of outputs, and the box has the best
 * of them. The box with the lowest bound is split until little is gained; its bound then holds for
 * all.
 */
final class IntervalBound {
  private static final int STEPS = 128;
  private static final int MOST_SPLITS = 48;

  private final List<BranchedUnit> units;
  private final List<SampledCost> samples;
  private final double[][] costs;
  private final int priceCount;

  /** One unit's range of samples, with its least net cost and where that lies, for each price. */
  private static final class Span {
    final int first;
    final int last;
    final double[] least;
    final int[] at;

    Span(int first, int last, int prices) {
      this.first = first;
      this.last = last;
      least = new double[prices];
      at = new int[prices];
    }
  }

  private static final class Box {
    final Span[] spans;
    double bound = Double.NEGATIVE_INFINITY;
    int price;

    Box(Span[] spans, double[] constants) {
      this.spans = spans;
      for (int j = 0; j < constants.length; j++) {
        double sum = constants[j];
        for (Span span : spans) {
          sum += span.least[j];
        }
        if (sum > bound) {
          bound = sum;
          price = j;
        }
      }
    }
  }

  IntervalBound(List<BranchedUnit> units, int priceCount) {
    this.units = units;
    this.priceCount = priceCount;
    samples = units.stream().map(unit -> unit.sampledCost(STEPS)).toList();
    costs = new double[units.size()][];
  }

  /**
   * Bounds one interval. Intervals must come in order.
   *
   * @param constants by price, ascending: the bound on everything but these units
   * @param paid by unit and price
   */
  double least(int t, double[] constants, double[][] paid) {
    Span[] spans = new Span[units.size()];
    double sag = 0;
    for (int i = 0; i < spans.length; i++) {
      OutputLimits limits = units.get(i).limits();
      if (!samples.get(i).isAsBefore(t)) {
        costs[i] = samples.get(i).allowedCosts(t);
      }
      spans[i] =
          limits.isRunning(t)
              ? span(i, 0, costs[i].length - 1, paid[i])
              : new Span(0, 0, priceCount);
      sag += limits.isRunning(t) ? samples.get(i).sag(t) : 0;
    }
    PriorityQueue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble(box -> box.bound));
    Box box = new Box(spans, constants);
    for (int split = 0, unit = widestJump(box);
        split < MOST_SPLITS && unit >= 0;
        split++, unit = widestJump(box)) {
      Span span = box.spans[unit];
      int middle = (span.at[below(box)] + span.at[above(box)]) / 2;
      for (Span half :
          List.of(
              span(unit, span.first, middle, paid[unit]),
              span(unit, middle, span.last, paid[unit]))) {
        Span[] narrowed = box.spans.clone();
        narrowed[unit] = half;
        boxes.add(new Box(narrowed, constants));
      }
      box = boxes.remove();
    }
    return box.bound - sag;
  }

  private int below(Box box) {
    return Math.max(0, box.price - 1);
  }

  private int above(Box box) {
    return Math.min(priceCount - 1, box.price + 1);
  }

  /** The unit whose best output jumps furthest around the box's price, or −1 if none jumps. */
  private int widestJump(Box box) {
    int widest = -1;
    double widestMw = 0;
    for (int i = 0; i < box.spans.length; i++) {
      int from = box.spans[i].at[below(box)];
      int to = box.spans[i].at[above(box)];
      double jumpMw = samples.get(i).mw()[to] - samples.get(i).mw()[from];
      if (to - from > 1 && jumpMw > widestMw) {
        widest = i;
        widestMw = jumpMw;
      }
    }
    return widest;
  }

  /** A higher price never lowers the best output, so each search starts where the last ended. */
  private Span span(int unit, int first, int last, double[] paid) {
    Span span = new Span(first, last, priceCount);
    fill(span, unit, paid, 0, priceCount - 1, first, last);
    return span;
  }

  private void fill(
      Span span, int unit, double[] paid, int fromPrice, int toPrice, int first, int last) {
    if (fromPrice > toPrice) {
      return;
    }
    int j = (fromPrice + toPrice) / 2;
    double[] mw = samples.get(unit).mw();
    double least = Double.POSITIVE_INFINITY;
    int at = first;
    for (int k = first; k <= last; k++) {
      double net = costs[unit][k] - paid[j] * mw[k];
      if (net < least) {
        least = net;
        at = k;
      }
    }
    span.least[j] = least;
    span.at[j] = at;
    boolean rising = paid[0] <= paid[priceCount - 1];
    fill(span, unit, paid, fromPrice, j - 1, first, rising ? at : last);
    fill(span, unit, paid, j + 1, toPrice, rising ? at : first, last);
  }
}
