package dev.rampline.rolling.internal;

import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Outlook;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * All that a running system remembers, but for its backlog.
 *
 * @param rounds in order: on the live clock those that are closed but not yet over, then the open
 *     one. Empty until the first round is known.
 * @param progress on the event clock, the rounds that each unit's feed has reported for
 * @param course on the live clock, what the plant is doing
 */
public record SystemState(
    List<Round> rounds, Map<Feed, Progress> progress, Outlook outlook, Course course) {
  public static final SystemState NEW =
      new SystemState(List.of(), Map.of(), Outlook.EMPTY, Course.NONE);

  /** The first round that a feed reported for, and the latest. */
  public record Progress(Instant first, Instant latest) {}

  public SystemState {
    rounds = List.copyOf(rounds);
    progress = Map.copyOf(progress);
  }

  boolean hasBegun() {
    return !rounds.isEmpty();
  }

  Round open() {
    return rounds.get(rounds.size() - 1);
  }

  SystemState withOpen(Round round) {
    return withRound(rounds.size() - 1, round);
  }

  SystemState withRound(int index, Round round) {
    List<Round> changed = new ArrayList<>(rounds);
    changed.set(index, round);
    return withRounds(changed);
  }

  SystemState allDueAgain() {
    return withRounds(rounds.stream().map(Round::dueAgain).toList());
  }

  SystemState withRounds(List<Round> value) {
    return new SystemState(value, progress, outlook, course);
  }

  SystemState withProgress(Map<Feed, Progress> value) {
    return new SystemState(rounds, value, outlook, course);
  }

  SystemState withOutlook(Outlook value) {
    return new SystemState(rounds, progress, value, course);
  }

  SystemState withCourse(Course value) {
    return new SystemState(rounds, progress, outlook, value);
  }

  SystemState withReadings(Readings value) {
    return withOpen(open().withReadings(value));
  }
}
