package dev.rampline.dispatch;

import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of the pipeline on one thread: relax, choose, polish, improve. */
final class Search {
  private final DispatchProgram dispatch;
  private final Polisher polisher;
  private final Effort effort;
  private final Chance chance;
  private final Point relaxed;
  private final List<Market.Player> players = new ArrayList<>();
  private final Set<Long> tried = new HashSet<>();
  private final List<Point> pool = new ArrayList<>();
  private final Scales scales;
  private Polisher.@Nullable Solution best;
  private double bound = Double.NEGATIVE_INFINITY;

  Search(Problem problem, boolean withSlacks, List<Interval> plan, Effort effort, Chance chance) {
    this.effort = effort;
    this.chance = chance;
    dispatch = new DispatchProgram(problem, withSlacks);
    polisher = new Polisher(dispatch, effort);
    relaxed = polisher.relax(plan);
    dispatch.learn(relaxed);
    for (int i = 0; i < dispatch.units.size(); i++) {
      SteppedUnit unit = dispatch.units.get(i).stepped();
      if (unit != null) {
        players.add(new Market.Player(i, unit, new CostToGo(unit)));
      }
    }
    scales = Scales.of(dispatch, relaxed, players);
  }

  boolean succeeded() {
    return best != null;
  }

  double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  double bound() {
    return bound * dispatch.problem.system().hours();
  }

  List<Interval> intervals() {
    return dispatch.intervals(best == null ? relaxed : best.point());
  }

  private double worth(Point point) {
    return dispatch.units.stream().mapToDouble(unit -> unit.storedWorth(point.multipliers())).sum();
  }

  private void trace(String what) {
    if (Tune.TRACE)
      System.err.printf(
          "%s: best %.3f bound %.3f work %.1fM%n", what, cost(), bound, effort.spent() / 1e6);
  }

  void run(List<Interval> plan) {
    if (!relaxed.converged()) {
      return;
    }
    double[] prices = new double[dispatch.length()];
    Arrays.setAll(prices, t -> dispatch.grid.price(relaxed, t));
    Market rootMarket = null;
    if (players.isEmpty()) {
      bound = LowerBound.at(dispatch, relaxed);
    } else {
      Market market = new Market(dispatch, players, new Market.View(relaxed, 1, 1), scales, effort);
      rootMarket = market;
      double[] found = new PriceAscent(market, scales, effort).from(prices, Tune.STEPS);
      prices = found;
      bound =
          LowerBound.at(
              dispatch,
              relaxed,
              found,
              IntStream.range(0, found.length)
                  .mapToDouble(t -> market.curves[t].at(found[t]).heatPrice())
                  .toArray());
    }
    trace("bound");
    if (!dispatch.isRelaxed()) {
      best = polisher.narrowed(relaxed, Stage.EXACT, Chance.PLAIN);
    }
    boolean choices = dispatch.units.stream().anyMatch(UnitFormulation::hasChoices);
    if (best != null && !choices) {
      return;
    }
    if (!plan.isEmpty()) {
      double[] x = relaxed.values().clone();
      dispatch.read(plan, x, new double[x.length]);
      finish(x, relaxed, Chance.PLAIN);
    }
    boolean stored = worth(relaxed) > 0;
    long budget =
        effort.spent()
            + (long) (Tune.BUDGET * (stored ? 100e6 : dispatch.length() == 1 ? 3e6 : 25e6));
    Polisher.Solution current = null;
    int stall = 0;
    for (int round = 0;
        best == null
            ? round < 4
            : (effort.isOpenEnded() || effort.spent() < budget)
                && !effort.isPastDeadline()
                && cost() - bound > 1e-7 * Math.abs(bound);
        round++) {
      Chance luck = round == 0 ? Chance.PLAIN : chance;
      Point guide = relaxed;
      if (stored && (current == null || stall > 3)) {
        double[] x = relaxed.values().clone();
        dispatch.units.forEach(unit -> unit.round(x, luck));
        Polisher.Solution rounded = polisher.polish(Stage.ROUNDED, x, relaxed, luck);
        guide = rounded == null ? relaxed : rounded.point();
        current = null;
        stall = 0;
      } else if (current != null && (stored || luck.happens(0.5))) {
        guide = current.point();
        if (choices && (players.isEmpty() || luck.happens(0.25))) {
          double[] x = guide.values().clone();
          Point at = guide;
          List<UnitFormulation> open =
              dispatch.units.stream().filter(UnitFormulation::hasChoices).toList();
          open.get(luck.below(open.size())).perturb(at, x, luck);
          Polisher.Solution moved = polisher.polish(Stage.SCREENED, x, guide, luck);
          if (moved != null) {
            guide = moved.point();
            if (moved.cost() < current.cost()) {
              current = moved;
              stall = 0;
            }
            if (moved.cost() < cost()) {
              finish(moved.point().values().clone(), moved.point(), luck);
            }
          }
        }
      }
      List<double[]> trials = new ArrayList<>();
      if (players.isEmpty()) {
        trials.add(guide.values().clone());
      } else {
        double scale =
            stored
                ? Math.pow(worth(relaxed) / Math.max(worth(guide), 1e-12), luck.between(0.5, 1))
                : 1;
        Market market =
            guide == relaxed && rootMarket != null
                ? rootMarket
                : new Market(dispatch, players, new Market.View(guide, scale, 1), scales, effort);
        double[] noisy = prices.clone();
        for (int t = 0; t < noisy.length; t++) {
          noisy[t] *= 1 + Tune.NOISE * luck.gaussian();
        }
        int width = stored ? 12 : Math.min(Tune.W0 << Math.min(8, round / 2), 1024);
        List<List<Placement>> layers =
            new Beam(market, scales, effort).walk(noisy, round % 2 == 0 ? 1 : -1, width);
        Set<Placement> sticky = new HashSet<>();
        for (Point known :
            stored ? (current == null ? List.<Point>of() : List.of(current.point())) : pool) {
          for (int t = 0; t < layers.size(); t++) {
            Placement placement =
                Placement.polished(
                    market,
                    t,
                    market.outputs(t, known.values()),
                    prices[t],
                    dispatch.grid.shortageMw(known, t),
                    0);
            layers.get(t).add(placement);
            sticky.add(placement);
          }
        }
        double unit = scales.cost() / 450;
        double noise = stored && round > 0 ? Tune.X1 * unit * luck.between(0, 1) : 0;
        double stick = stored ? Tune.X2 * unit * Math.exp(0.7 + 1.2 * luck.gaussian()) : 0;
        Lattice.Budget limits =
            new Lattice.Budget(
                stored ? Tune.ER * scales.cost() : 0,
                luck.between(0.3, 2.3),
                luck.between(0.3, 1.2),
                2 * unit * luck.gaussian(),
                dispatch.problem.cycleEnds());
        for (List<Placement> path :
            new Lattice(market, layers, limits, effort)
                .bestPaths(
                    stored || layers.size() == 1 ? Tune.TOP : 1,
                    p -> noise * luck.gaussian() - (sticky.contains(p) ? stick : 0))) {
          double[] x = guide.values().clone();
          long key = 0;
          for (int t = 0; t < path.size(); t++) {
            for (int i = 0; i < players.size(); i++) {
              x[players.get(i).unit().power()[t]] = path.get(t).mw[i];
              key = key * 1000003 + Math.round(path.get(t).mw[i] * 10);
            }
          }
          if (tried.add(key) || (choices && !stored)) {
            trials.add(x);
          }
        }
      }
      stall++;
      Polisher.Solution top = null;
      for (double[] x : trials) {
        Polisher.Solution solution =
            stored ? polisher.polish(Stage.SCREENED, x, guide, luck) : finish(x, guide, luck);
        top = solution != null && (top == null || solution.cost() < top.cost()) ? solution : top;
      }
      if (top != null
          && (current == null || top.cost() < current.cost() - 1e-7 * Math.abs(top.cost()))) {
        current = top;
        stall = 0;
        if (stored && top.cost() < cost()) {
          finish(top.point().values().clone(), top.point(), luck);
        }
      }
      effort.spend(10000);
      trace("round " + round);
    }
  }

  private Polisher.@Nullable Solution finish(double[] x, Point near, Chance luck) {
    Polisher.Solution solution = polisher.polish(Stage.EXACT, x, near, luck);
    if (solution == null && best == null) {
      solution = polisher.polishPatiently(x, near);
    }
    if (solution != null) {
      pool.add(solution.point());
      if (pool.size() > 30) {
        pool.remove(0);
      }
      if (solution.cost() < cost()) {
        best = solution;
      }
    }
    return solution;
  }
}
