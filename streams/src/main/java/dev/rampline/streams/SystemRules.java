package dev.rampline.streams;

import dev.rampline.rolling.News;
import dev.rampline.rolling.Quantity;
import dev.rampline.rolling.internal.Backlog;
import dev.rampline.rolling.internal.Rounds;
import dev.rampline.rolling.internal.SystemState;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.schemas.UnitStatus;
import dev.rampline.streams.store.Envelope;
import java.time.Instant;
import java.util.List;

/**
 * What follows from a system's definition alone, for those who do not hold its state: which news
 * the dispatcher is sure to reject, and which setpoints go with a schedule. Not API.
 */
public final class SystemRules {
  private static final Backlog NOWHERE =
      new Backlog() {
        @Override
        public void hold(Instant round, News news) {}

        @Override
        public List<News> release(Instant round) {
          return List.of();
        }
      };

  private final Rounds rounds;

  /** Throws {@link BadInputException} if the definition would be rejected. */
  public SystemRules(SystemDefinition definition) {
    rounds = Definitions.rounds(definition, Definitions::solver);
  }

  /** Throws the {@link BadInputException} with which the system, just started, would reject it. */
  public void check(Quantity quantity, Forecast forecast, Instant now) {
    check(NewsRecords.told(quantity, forecast, now), now);
  }

  /** The same for a unit's status. */
  public void check(UnitStatus status, Instant now) {
    check(NewsRecords.told(status), now);
  }

  /** The setpoints that were published with a schedule, less those of units that have gone. */
  public List<Setpoint> setpoints(Schedule schedule) {
    ScheduleInterval binding = schedule.getIntervals().get(0);
    return rounds.step().system().units().stream()
        .filter(
            unit ->
                binding.getPowerMw().containsKey(unit.id())
                    || binding.getHeatMwth().containsKey(unit.id()))
        .map(unit -> ScheduleRecords.setpoint(schedule, unit))
        .toList();
  }

  private void check(Envelope.Told told, Instant now) {
    rounds.receive(
        SystemState.NEW, NewsRecords.dated(told, rounds.clock(), now), now, now, NOWHERE);
  }
}
