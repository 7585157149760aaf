package dev.rampline.dispatch.search;

import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.TwoWayFlows;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.tree.Choice;
import dev.rampline.dispatch.tree.ChoiceSearch;
import dev.rampline.dispatch.tree.Hold;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Chooses the directions of stores and connections where all else is linear, by branch and bound on
 * the simplex method.
 */
final class LinearDirections {
  private final SearchState state;

  private final List<Choice> choices = new ArrayList<>();
  private final List<TwoWayFlows> owners = new ArrayList<>();
  private final ChoiceSearch search;

  private LinearDirections(SearchState state) {
    this.state = state;
    Point origin = best();
    for (TwoWayUnit unit : state.dispatch.unitsThatAre(TwoWayUnit.class)) {
      for (int t = 0; t < state.dispatch.length(); t++) {
        if (unit.flows().isChoice(t) && !unit.flows().isSettled(t)) {
          choices.add(Choice.ofDirection(t, unit.flows()));
          owners.add(unit.flows());
        }
      }
    }
    state.dispatch.prepare(Stage.EXACT, origin.values().clone());
    search =
        new ChoiceSearch(
            state.dispatch, origin, choices, SearchTuning.CLOSED_GAP / 2, state.effort);
  }

  /** Empty unless the program is linear, and directions are all that is left to choose. */
  static Optional<LinearDirections> of(SearchState state) {
    return !state.dispatch.hasOnlyDirectionsToChoose() || !ChoiceSearch.suits(state.dispatch)
        ? Optional.empty()
        : Optional.of(new LinearDirections(state))
            .filter(each -> each.search.isViable() && each.search.isExact());
  }

  /**
   * Goes on from the incumbent, offers it what it finds, and returns a proven bound on the cost.
   */
  double run(Chance chance) {
    double[] x = best().values().clone();
    Hold kept = null;
    for (int k = 0; k < choices.size(); k++) {
      kept = new Hold(k, owners.get(k).gives(x, choices.get(k).t()), kept);
    }
    search.startFrom(kept);
    search.run(chance);
    if (state.gapTo(search.cost()) > SearchTuning.CLOSED_GAP / 10) {
      Point point = state.polisher.restricted(x, this::holdAsFound, state.relaxed);
      state.incumbent.offer(state.polisher.narrowed(point, Stage.EXACT, Chance.PLAIN));
    }
    return search.bound();
  }

  private Point best() {
    return Objects.requireNonNull(state.incumbent.point());
  }

  private void holdAsFound() {
    for (Hold hold = search.made(); hold != null; hold = hold.earlier()) {
      owners.get(hold.choice()).branch(choices.get(hold.choice()).t(), hold.side());
    }
  }
}
