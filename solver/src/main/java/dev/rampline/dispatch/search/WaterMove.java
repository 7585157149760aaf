package dev.rampline.dispatch.search;

import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.steps.Beam;
import dev.rampline.dispatch.steps.Lattice;
import dev.rampline.dispatch.steps.ResidualDemand;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Work;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Places the stepped units where the water or stored energy is what closes each interval's balance.
 *
 * <p>Their steps must then add up, over the day, to what the reservoirs can give. No one set of
 * water values says which steps do, so every trial adds its own values as one more estimate, as in
 * Benders' method, and the next trial is the path that all estimates together like best. Each
 * pattern of idle intervals has its own lattice and estimates; the most promising goes next.
 */
final class WaterMove implements Move {
  private final SearchState state;
  private final List<Menu> menus = new ArrayList<>();
  private final IdlePatterns patterns;
  private final Cycles cycles;
  private double bestScreened = Double.POSITIVE_INFINITY;
  private double mostScarcity = SearchTuning.FIRST_MOST_SCARCITY;
  private double leastScarcity = SearchTuning.FIRST_LEAST_SCARCITY;
  private int attempts;

  /** One pattern of idle intervals, and what is known of the paths that go with it. */
  private static final class Menu {
    final Point guide;
    final Lattice lattice;
    final double stiffness;
    final List<Estimate> estimates = new ArrayList<>();
    final Set<Integer> tried = new HashSet<>();
    Annealing.Proposal next;

    Menu(Point guide, Lattice lattice, double stiffness) {
      this.stiffness = stiffness;
      this.guide = guide;
      this.lattice = lattice;
      next = new Annealing.Proposal(lattice.bestChoice(), Double.NEGATIVE_INFINITY);
    }
  }

  WaterMove(SearchState state) {
    this.state = state;
    patterns = new IdlePatterns(state);
    cycles = new Cycles(state.dispatch.problem);
  }

  @Override
  public boolean applies() {
    return state.hasSteppedUnits() && state.valuesStores();
  }

  @Override
  public double firstShare() {
    return 1;
  }

  @Override
  public void attempt(Chance chance) {
    if (attempts++ % SearchTuning.ATTEMPTS_PER_NEW_MENU == 0
        || menus.isEmpty()
        || menus.get(0).next.promise >= bestScreened) {
      openMenu(chance);
    }
    if (!menus.isEmpty() && menus.get(0).next.promise < bestScreened) {
      tryNext(menus.get(0), chance);
    }
  }

  private void openMenu(Chance chance) {
    Point guide = patterns.next(chance);
    ResidualDemand residual = state.stepped.residualDemand(guide);
    double[] prices = state.stepped.prices();
    int width =
        Math.min(
            SearchTuning.MENU_MOST_WIDTH,
            SearchTuning.MENU_FIRST_WIDTH + attempts / SearchTuning.ATTEMPTS_PER_WIDER_MENU);
    Beam beam = new Beam(residual, state.stepped.scales, state.effort);
    Lattice lattice =
        beam.walk(
            prices,
            chance.happens(0.5) ? -1 : 1,
            residual.hasLinks() ? width / SearchTuning.MENU_PLACES_PER_WALKED : width);
    beam.widen(lattice, prices, width);
    Menu menu =
        new Menu(
            guide,
            lattice,
            chance.happens(SearchTuning.MENUS_WITHOUT_STIFFNESS) ? 0 : SearchTuning.STIFFNESS);
    menus.add(menu);
    learn(
        menu,
        new Estimate(
            menu.lattice,
            residual,
            residual.outputs(guide.values()),
            state.dispatch.cost(guide.values()),
            penalty(),
            0),
        chance);
  }

  private void tryNext(Menu menu, Chance chance) {
    List<double[]> path = menu.lattice.outputs(menu.next.choice);
    menu.tried.add(Arrays.hashCode(menu.next.choice));
    Polisher.Solution screened =
        state.polisher.polish(
            Stage.SCREENED, state.stepped.placed(menu.guide.values(), path), menu.guide, chance);
    if (screened == null || menu.estimates.size() == SearchTuning.MOST_ESTIMATES) {
      menus.remove(menu);
    }
    if (screened == null) {
      return;
    }
    Point point = screened.point();
    if (screened.cost() < bestScreened) {
      bestScreened = screened.cost();
      patterns.favour(menu.guide);
    }
    if (screened.cost() < state.incumbent.cost()) {
      state.incumbent.finish(point.values().clone(), point, chance);
    }
    mostScarcity =
        Math.max(mostScarcity, Math.min(SearchTuning.MOST_SCARCITY, state.scarcity(point)));
    leastScarcity = Math.min(leastScarcity, state.scarcity(point));
    learn(
        menu,
        new Estimate(
            menu.lattice,
            state.stepped.residualDemand(point),
            path,
            screened.cost(),
            penalty(),
            menu.stiffness / state.stepped.scales.cost()),
        chance);
  }

  /** Taken from how far the water values of the trials so far have strayed each way. */
  private Estimate.Penalty penalty() {
    return new Estimate.Penalty(
        SearchTuning.OVERDRAW_PENALTY * (mostScarcity - 1),
        Math.min(1, SearchTuning.LEFTOVER_PENALTY * (1 - leastScarcity)),
        cycles);
  }

  private void learn(Menu menu, Estimate estimate, Chance chance) {
    menu.estimates.add(estimate);
    state.effort.spend(
        (long) SearchTuning.MENU_FIRST_WIDTH
            * state.dispatch.length()
            * (Work.ESTIMATED_PLACEMENT + Work.ESTIMATED_OUTPUT * state.stepped.players.size()));
    menu.next =
        new Annealing(menu.lattice, menu.estimates, penalty(), menu.next.choice)
            .run(
                SearchTuning.ANNEALING_TEMPERATURE * state.stepped.scales.cost(),
                choice -> menu.tried.contains(Arrays.hashCode(choice)),
                chance,
                state.effort);
    menus.sort(Comparator.comparingDouble(each -> each.next.promise));
    menus.subList(Math.min(menus.size(), SearchTuning.MOST_MENUS), menus.size()).clear();
  }
}
