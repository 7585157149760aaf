package dev.rampline.app.command.live;

import dev.rampline.app.feed.publish.GivenTime;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.schemas.UnitStatus;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what is known of a unit. */
final class StatusOptions {
  @Option(names = "--out", description = "It has tripped, or is out of service.")
  private boolean out;

  @Option(names = "--back", description = "It is in service again, and any derate is lifted.")
  private boolean back;

  @Option(names = "--max-mw", paramLabel = "MW", description = "A derate: the most it may give.")
  private @Nullable Double maxMw;

  @Option(names = "--must-run", description = "Order a unit with commitment to be on.")
  private boolean mustRun;

  @Option(names = "--may-stop", description = "Lift that order.")
  private boolean mayStop;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description =
          "When the outage, return, derate or order begins, like 2026-03-29T14:00 in the system's zone, or with Z or an offset. Default: at once.")
  private @Nullable String from;

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description = "When it ends. Default: until further notice.")
  private @Nullable String until;

  @Option(names = "--on", description = "A unit with commitment was seen to be on.")
  private boolean on;

  @Option(names = "--off", description = "It was seen to be off. Plans may start it again.")
  private boolean off;

  @Option(
      names = "--metered-mw",
      paramLabel = "MW",
      description = "A thermal or CHP unit's measured output.")
  private @Nullable Double meteredMw;

  @Option(
      names = "--stored-mwh",
      paramLabel = "MWH",
      description = "The measured energy in a battery or heat store.")
  private @Nullable Double storedMwh;

  @Option(names = "--volume", paramLabel = "V", description = "A reservoir's measured volume.")
  private @Nullable Double volume;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "When it was so. Default: now. A system on the event clock needs it.")
  private @Nullable String time;

  /** Refuses flags that say nothing or contradict each other, which takes no cluster. */
  void requireSense() {
    boolean service = Stream.of(available(), maxMw, ordered()).anyMatch(Objects::nonNull);
    boolean reading = Stream.of(seenOn(), meteredMw, storedMwh, volume).anyMatch(Objects::nonNull);
    if (!service && (from != null || until != null)) {
      throw new BadInputException(
          "--from and --until need --out, --back, --max-mw, --must-run or --may-stop, to say what holds then");
    }
    if (!service && !reading) {
      throw new BadInputException(
          "say what is known of the unit, such as --out, --back, --max-mw or --metered-mw");
    }
  }

  boolean isDated() {
    return time != null;
  }

  UnitStatus status(String system, String unit, ZoneId zone, Instant now) {
    return UnitStatus.newBuilder()
        .setSystem(system)
        .setUnit(unit)
        .setTime(Objects.requireNonNullElse(instant("--time", time, zone), now))
        .setAvailable(available())
        .setMaxMw(maxMw)
        .setMustRun(ordered())
        .setFrom(instant("--from", from, zone))
        .setUntil(instant("--until", until, zone))
        .setOn(seenOn())
        .setMeteredMw(meteredMw)
        .setStoredMwh(storedMwh)
        .setVolume(volume)
        .build();
  }

  private @Nullable Boolean available() {
    return either(back, out, "--out and --back");
  }

  private @Nullable Boolean ordered() {
    return either(mustRun, mayStop, "--must-run and --may-stop");
  }

  private @Nullable Boolean seenOn() {
    return either(on, off, "--on and --off");
  }

  private static @Nullable Boolean either(boolean yes, boolean no, String flags) {
    if (yes && no) {
      throw new BadInputException(flags + " contradict each other; give one");
    }
    return (yes || no) ? yes : null;
  }

  private static @Nullable Instant instant(String flag, @Nullable String text, ZoneId zone) {
    Instant parsed = text == null ? null : GivenTime.parse(text, zone);
    if (text != null && parsed == null) {
      throw new BadInputException(
          flag + " " + Words.quoted(text) + " is not a time like 2026-03-29T14:00");
    }
    return parsed;
  }
}
