package dev.rampline.app.web;

import dev.rampline.schemas.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One system, as the live page gets it.
 *
 * @param binding how many of the charts' intervals, from the first, are binding
 * @param running the place among them of the one that is running; null if no schedule covers it
 */
record SystemView(
    String id,
    String description,
    Clock clock,
    Zone zone,
    long now,
    long wallTime,
    Condition condition,
    String feedCommand,
    @Nullable RoundSummary round,
    ChartData charts,
    int binding,
    @Nullable Integer running,
    List<Refusal> refusals) {
  static SystemView of(WatchedSystem state, SuggestedCommands commands, Instant wallTime) {
    WatchedSystem.Setup setup = state.setup();
    Instant now = state.now(wallTime);
    return new SystemView(
        setup.id(),
        setup.fleet().description(),
        setup.clock(),
        Zone.at(setup.zone(), now),
        now.toEpochMilli(),
        wallTime.toEpochMilli(),
        state.condition(wallTime),
        commands.feedCommand(setup.id(), setup.clock()),
        state.round(),
        ChartData.of(setup.fleet(), state.trace().slices()),
        state.trace().binding(),
        state.running(wallTime),
        state.refusals());
  }
}
