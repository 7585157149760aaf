package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.Duty;
import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Runs;
import java.util.List;

/** Draws runs near those that a machine has. They may break its rules. */
final class Neighbours {
  /** A start or stop moves by one interval half the time, by two a quarter, and at most by this. */
  private static final int LONGEST_SHIFT = 7;

  /** On a longer horizon, a move copies no more hours than this from other runs. */
  private static final int LONGEST_COPY_HOURS = 48;

  private final List<Machine> machines;
  private final List<List<Runs>> menus;
  private final int length;

  /** Shifts are also drawn in steps of this many intervals, which is about half an hour. */
  private final int longStep;

  private final int longestCopy;

  /** {@code menus} has, by machine, some runs that prices have favoured. */
  Neighbours(Surroundings around, List<List<Runs>> menus) {
    machines = around.machines;
    this.menus = menus;
    length = around.length;
    longestCopy =
        (int)
            Math.max(
                LONGEST_COPY_HOURS, LONGEST_COPY_HOURS / around.dispatch.problem.system().hours());
    longStep = (int) Math.max(1, 0.5 / around.dispatch.problem.system().hours());
  }

  boolean isUndecided(int machine) {
    return menus.get(machine).size() > 1;
  }

  Runs of(int machine, Runs runs, Estimator estimator, Chance chance) {
    int kind = chance.below(10);
    int edge = runs.count() == 0 ? 0 : anyEdge(runs, chance);
    if (kind < 4 && edge > 0 && edge < length) {
      return shifted(runs, edge, kind == 0, chance);
    }
    if (kind < 6 && runs.count() > 0) {
      int from = edge < length ? edge : 0;
      return runs.with(from, runs.nextChange(from, length), !runs.isOn(from));
    }
    if (kind < 8 && isUndecided(machine)) {
      return fromMenu(runs, menus.get(machine), kind == 6, chance);
    }
    int shortAt = chance.happens(0.5) ? estimator.shortInterval(chance) : -1;
    return opened(
        runs, machines.get(machine).duty, shortAt < 0 ? chance.below(length) : shortAt, chance);
  }

  /** The intervals from one up to another; none if that is not later. */
  record Stretch(int from, int to) {}

  /** On a short horizon it often reaches one of the ends. */
  Stretch anyStretch(Chance chance) {
    if (length > longestCopy) {
      int from = chance.below(length);
      return new Stretch(from, Math.min(length, from + 1 + chance.below(longestCopy)));
    }
    return new Stretch(
        Math.max(0, chance.below(2 * length) - length),
        Math.min(length, 1 + chance.below(2 * length)));
  }

  private static int anyEdge(Runs runs, Chance chance) {
    int edge = chance.below(2 * runs.count());
    return edge % 2 == 0 ? runs.start(edge / 2) : runs.stop(edge / 2);
  }

  /** Moves a start or a stop, and perhaps the next one with it. */
  private Runs shifted(Runs runs, int edge, boolean withNext, Chance chance) {
    int by = chance.happens(0.5) ? shift(chance) : -shift(chance);
    int next = withNext ? runs.nextChange(edge, length) : length;
    boolean starts = runs.isOn(edge);
    Runs moved = moved(runs, edge, by, starts);
    return next < length ? moved(moved, next, by, !starts) : moved;
  }

  private Runs moved(Runs runs, int edge, int by, boolean starts) {
    return by > 0
        ? runs.with(edge, Math.min(length, edge + by), !starts)
        : runs.with(Math.max(0, edge + by), edge, starts);
  }

  private int shift(Chance chance) {
    int steps = 1 + Integer.numberOfTrailingZeros(chance.below(1 << 20) | 1 << (LONGEST_SHIFT - 1));
    return longStep > 1 && chance.happens(0.5) ? steps * longStep : steps;
  }

  private Runs fromMenu(Runs runs, List<Runs> menu, boolean whole, Chance chance) {
    Runs other = menu.get(chance.below(menu.size()));
    if (length > longestCopy) {
      Stretch stretch = anyStretch(chance);
      return runs.following(other, stretch.from, stretch.to);
    }
    if (whole) {
      return other;
    }
    int t = chance.below(length);
    return chance.happens(0.5) ? runs.following(other, 0, t + 1) : runs.following(other, t, length);
  }

  /** Opens a short run, or a short rest, at or beside an interval. */
  private Runs opened(Runs runs, Duty duty, int t, Chance chance) {
    boolean on = runs.isOn(t);
    int intervals = (on ? duty.minDown : duty.minUp) + shift(chance) - 1;
    int from = t + 1 - chance.below(intervals + 1);
    return runs.with(Math.max(0, from), Math.min(length, from + intervals), !on);
  }

  /** Another machine's runs, changed the opposite way to make up for a move. */
  Runs opposite(Runs runs, Runs from, Runs to, Chance chance) {
    Runs changed = from.differences(to);
    int margin = chance.below(2);
    Runs answer = runs;
    for (int k = 0; k < changed.count(); k++) {
      answer =
          answer.with(
              Math.max(0, changed.start(k) - margin),
              Math.min(length, changed.stop(k) + margin),
              from.isOn(changed.start(k)));
    }
    return answer;
  }
}
