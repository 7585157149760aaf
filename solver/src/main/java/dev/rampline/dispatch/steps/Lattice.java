package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Work;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A few placements for each interval, and the ways through them that keep the ramp limits. */
public final class Lattice {
  private final ResidualDemand residual;
  private final List<List<Placement>> layers;
  private final Effort effort;

  Lattice(ResidualDemand residual, List<List<Placement>> layers, Effort effort) {
    this.residual = residual;
    this.layers = layers;
    this.effort = effort;
  }

  public int length() {
    return layers.size();
  }

  public List<Placement> layer(int t) {
    return layers.get(t);
  }

  /** Adds the placements that an interval does not have yet, and puts its cheapest first. */
  void merge(int t, List<Placement> more) {
    List<Placement> layer = layers.get(t);
    for (Placement placement : more) {
      if (layer.stream()
          .noneMatch(own -> Math.abs(own.cost - placement.cost) < residual.scales.sameCost())) {
        layer.add(placement);
      }
    }
    layer.sort(Comparator.comparingDouble(placement -> placement.cost));
  }

  /** Adds the outputs of a polished solution, which leaves the given load unserved. */
  public void addPath(List<double[]> path, IntToDoubleFunction shortageMw) {
    for (int t = 0; t < layers.size(); t++) {
      layers.get(t).add(Placement.near(residual, t, path.get(t), shortageMw.applyAsDouble(t)));
    }
    effort.spend(Work.PLACED_OUTPUT * layers.size() * residual.players.size());
  }

  /** Whether placement {@code n} of interval {@code t} can follow {@code p} of the one before. */
  public boolean connects(int t, int p, int n) {
    return residual.canFollow(t, layers.get(t - 1).get(p).mw, layers.get(t).get(n).mw);
  }

  public List<double[]> outputs(int[] choice) {
    return IntStream.range(0, choice.length)
        .mapToObj(t -> layers.get(t).get(choice[t]).mw)
        .toList();
  }

  public List<double[]> bestPath() {
    return outputs(bestChoice());
  }

  /** For a single interval: its best placement that is not yet known, or else its best. */
  public List<double[]> firstPathNotIn(Predicate<List<double[]>> known) {
    return layers.get(0).stream()
        .map(placement -> List.of(placement.mw))
        .filter(known.negate())
        .findFirst()
        .orElseGet(this::bestPath);
  }

  /** The cheapest way, as each interval's index into its placements. */
  public int[] bestChoice() {
    int[][] from = new int[layers.size()][];
    double[] costs = {0};
    for (int t = 0; t < layers.size(); t++) {
      double[] next = new double[layers.get(t).size()];
      from[t] = new int[next.length];
      for (int n = 0; n < next.length; n++) {
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0; p < costs.length; p++) {
          if (costs[p] < least && (t == 0 || connects(t, p, n))) {
            least = costs[p];
            from[t][n] = p;
          }
        }
        next[n] = least + layers.get(t).get(n).cost;
      }
      effort.spend(Work.LATTICE_EDGE * costs.length * next.length);
      costs = next;
    }
    int at = 0;
    for (int n = 1; n < costs.length; n++) {
      at = costs[n] < costs[at] ? n : at;
    }
    int[] choice = new int[layers.size()];
    for (int t = choice.length - 1; t >= 0; at = from[t--][at]) {
      choice[t] = at;
    }
    return choice;
  }
}
