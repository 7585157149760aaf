package dev.rampline.app.command.live;

import dev.rampline.model.internal.Words;
import dev.rampline.schemas.UnitStatus;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A unit's status in one line, so that its sender sees how the flags were understood. */
final class StatusText {
  private StatusText() {}

  static String of(UnitStatus status) {
    List<String> facts = new ArrayList<>();
    addChoice(facts, status.getAvailable(), "in service", "out of service");
    addAmount(facts, "at most", status.getMaxMw(), "MW");
    addChoice(facts, status.getMustRun(), "must run", "may stop");
    if (status.getFrom() != null) {
      facts.add("from " + status.getFrom());
    }
    if (status.getUntil() != null) {
      facts.add("until " + status.getUntil());
    }
    addChoice(facts, status.getOn(), "seen on", "seen off");
    addAmount(facts, "metered at", status.getMeteredMw(), "MW");
    addAmount(facts, "holds", status.getStoredMwh(), "MWh");
    addAmount(facts, "volume", status.getVolume(), "");
    return Words.printable(
        status.getUnit() + " of " + status.getSystem() + ": " + String.join(", ", facts));
  }

  private static void addChoice(List<String> facts, @Nullable Boolean fact, String yes, String no) {
    if (fact != null) {
      facts.add(fact ? yes : no);
    }
  }

  private static void addAmount(
      List<String> facts, String words, @Nullable Double amount, String measure) {
    if (amount != null) {
      facts.add(words + " " + Words.measured(amount, measure));
    }
  }
}
