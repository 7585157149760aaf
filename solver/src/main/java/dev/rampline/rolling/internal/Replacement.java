package dev.rampline.rolling.internal;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Unit;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.Timeline;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Carries a system's state over to a new definition on the same clock. */
public final class Replacement {
  private final Rounds before;
  private final Rounds after;
  private final Set<String> remaining;

  public Replacement(Rounds before, Rounds after) {
    this.before = before;
    this.after = after;
    Map<String, Class<?>> kinds = new HashMap<>();
    before.step().system().units().forEach(unit -> kinds.put(unit.id(), unit.getClass()));
    remaining =
        after.step().system().units().stream()
            .filter(unit -> unit.getClass().equals(kinds.get(unit.id())))
            .map(Unit::id)
            .collect(Collectors.toSet());
  }

  /** Units that remain keep their state and forecasts, and the open round is planned again. */
  public SystemState carry(SystemState state) {
    List<Round> rounds = state.rounds().stream().map(this::carry).toList();
    if (state.hasBegun() && intervalsMoved(state.open().start())) {
      rounds = List.of(Round.from(onNewIntervals(rounds.get(rounds.size() - 1))));
    }
    SystemState carried =
        new SystemState(
            rounds, stillUsed(state.progress()), new Outlook(stillUsed(state.outlook().curves())));
    return carried.hasBegun() ? carried.withOpen(carried.open().dueAgain()) : carried;
  }

  private Round carry(Round round) {
    PlantState closing = round.closing();
    return new Round(
        carry(round.opening()),
        new Readings(round.readings().reports().stream().filter(after::stillFits).toList()),
        round.revision(),
        round.due(),
        closing == null ? null : carry(closing));
  }

  private PlantState carry(PlantState state) {
    Map<String, List<Double>> releases = remaining(state.releases());
    releases.replaceAll((plant, released) -> resampled(released));
    return new PlantState(
        state.start(),
        after.step().timeline().ceiling(state.since()),
        remaining(state.outputMw()),
        remaining(state.volume()),
        releases,
        remaining(state.storedMwh()),
        remaining(state.restrictions()),
        List.of());
  }

  private boolean intervalsMoved(Instant start) {
    Timeline timeline = after.step().timeline();
    return !timeline.step().equals(before.step().timeline().step())
        || !timeline.ceiling(start).equals(start);
  }

  /** The new intervals begin where the published ones end, so that none is dispatched twice. */
  private PlantState onNewIntervals(Round open) {
    PlantState state = requireNonNullElse(open.closing(), open.state());
    return state
        .withRestrictions(open.opening().restrictions())
        .movedTo(after.step().timeline().ceiling(state.start()), state.since());
  }

  /** Releases per hour over the new intervals, with the same water in transit. */
  private List<Double> resampled(List<Double> released) {
    int oldMinutes = before.step().system().intervalMinutes();
    int newMinutes = after.step().system().intervalMinutes();
    if (oldMinutes == newMinutes) {
      return released;
    }
    int minutes = released.size() * oldMinutes;
    double[] rates = new double[(minutes + newMinutes - 1) / newMinutes];
    for (int ago = 0; ago < minutes; ago++) {
      rates[rates.length - 1 - ago / newMinutes] +=
          released.get(released.size() - 1 - ago / oldMinutes) / newMinutes;
    }
    return Arrays.stream(rates).boxed().toList();
  }

  private <V> Map<String, V> remaining(Map<String, V> byUnit) {
    Map<String, V> kept = new HashMap<>(byUnit);
    kept.keySet().retainAll(remaining);
    return kept;
  }

  private <V> Map<Feed, V> stillUsed(Map<Feed, V> byFeed) {
    Map<Feed, V> kept = new LinkedHashMap<>(byFeed);
    kept.keySet().removeIf(feed -> !isUsed(feed));
    return kept;
  }

  private boolean isUsed(Feed feed) {
    try {
      return !feed.resolve(after.step().system()).isEmpty();
    } catch (BadInputException unitIsGone) {
      return false;
    }
  }
}
