package dev.rampline.dispatch.search;

import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Work;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Shares a search's work among the moves that apply, in favour of those that succeed. */
final class Turns {
  private final Incumbent incumbent;
  private final Effort effort;
  private final List<Turn> turns;
  private int failures;

  /** A move and its share of the work, which grows when it succeeds. The least paid goes next. */
  private static final class Turn {
    final Move move;
    double share;
    double paid;

    Turn(Move move) {
      this.move = move;
      share = move.firstShare();
    }
  }

  /** Of moves that are paid alike, the first listed goes first. */
  Turns(List<Move> moves, Incumbent incumbent, Effort effort) {
    this.incumbent = incumbent;
    this.effort = effort;
    turns = moves.stream().filter(Move::applies).map(Turn::new).toList();
  }

  int moveCount() {
    return turns.size();
  }

  /** The attempts since the incumbent last improved. */
  int failures() {
    return failures;
  }

  void takeNext(Chance chance) {
    Turn turn = Collections.min(turns, Comparator.comparingDouble(each -> each.paid));
    long spent = effort.spent();
    double cost = incumbent.cost();
    turn.move.attempt(chance);
    effort.spend(Work.ATTEMPT);
    turn.paid += (effort.spent() - spent) / turn.share;
    if (hasGained(SearchTuning.REWARDED_GAIN, cost)) {
      turn.share = Math.min(1, SearchTuning.SHARE_GROWTH * turn.share);
    }
    failures = hasGained(SearchTuning.LEAST_GAIN, cost) ? 0 : failures + 1;
  }

  private boolean hasGained(double share, double costBefore) {
    return incumbent.cost() < costBefore - share * Math.abs(incumbent.cost());
  }
}
