package dev.rampline.app.replay;

import dev.rampline.app.print.IntervalBalance;
import dev.rampline.app.print.PowerFormat;
import dev.rampline.evaluation.BalanceRules;
import dev.rampline.evaluation.causes.ImbalanceCause;
import dev.rampline.model.Shortfall;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.schemas.ScheduleShortfall;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the causes of a replay's imbalances: the limits that held in each round and, where perfect
 * foresight does better, the forecast that let the fleet come up against them.
 */
final class ImbalanceLog {
  private static final Imbalance.Cause UNFORESEEN =
      new Imbalance.Cause("not foreseen", "with perfect foresight less goes unserved");

  /** What a round's plan had for a later interval. */
  private record Expectation(int round, IntervalBalance balance) {}

  /** With what to blame if foresight turns out to help; null if it could not have. */
  private record Entry(Imbalance imbalance, Imbalance.@Nullable Cause surprise) {}

  private final List<Entry> entries = new ArrayList<>();

  /** By interval still to come, the newest plan that served all of its load. */
  private final Map<Integer, Expectation> lastServed = new HashMap<>();

  private double toleranceMw;

  void add(PlayedRound round) {
    toleranceMw = Math.max(toleranceMw, SystemSize.of(round.problem().system()).tolerance());
    Expectation expected = lastServed.remove(round.index());
    for (ScheduleShortfall lack : round.published().getShortfalls()) {
      if (lack.getInterval() == 1 && ImbalanceCause.EXPLAINED.contains(lack.getWhat())) {
        entries.add(entry(round, lack, expected));
      }
    }
    for (int t = 1; t < round.plan().size(); t++) {
      if (round.plan().get(t).unservedMw() <= toleranceMw) {
        lastServed.put(round.index() + t, new Expectation(round.index(), round.balance(t)));
      }
    }
  }

  List<Imbalance> imbalances(Account executed, @Nullable Account hindsight) {
    // Where energy is short overall, foresight only moves the shedding to another hour.
    if (hindsight == null || hindsight.unservedMwh() >= executed.unservedMwh() - toleranceMw) {
      return entries.stream().map(Entry::imbalance).toList();
    }
    Map<Integer, Double> unavoidableMw = new HashMap<>();
    hindsight.shortfalls().stream()
        .filter(lack -> lack.what().equals(BalanceRules.UNSERVED))
        .forEach(lack -> unavoidableMw.put(lack.interval(), lack.amount()));
    return entries.stream().map(entry -> judged(entry, unavoidableMw)).toList();
  }

  private Imbalance judged(Entry entry, Map<Integer, Double> unavoidableMw) {
    Shortfall lack = entry.imbalance.shortfall();
    double avoidableMw = lack.amount() - unavoidableMw.getOrDefault(lack.interval(), 0.0);
    if (entry.surprise == null || avoidableMw <= toleranceMw) {
      return entry.imbalance;
    }
    return new Imbalance(
        lack, Stream.concat(entry.imbalance.causes().stream(), Stream.of(entry.surprise)).toList());
  }

  private Entry entry(PlayedRound round, ScheduleShortfall lack, @Nullable Expectation expected) {
    List<ImbalanceCause> causes =
        ImbalanceCause.all(lack.getWhat(), round.problem(), round.plan(), 0);
    boolean positioned =
        lack.getWhat().equals(BalanceRules.UNSERVED)
            && causes.stream().anyMatch(cause -> cause.restraint().followsFromThePast());
    return new Entry(
        new Imbalance(
            new Shortfall(round.index() + 1, null, lack.getWhat(), lack.getAmount()),
            causes.stream()
                .map(cause -> new Imbalance.Cause(cause.restraint().label(), cause.text()))
                .toList()),
        positioned ? surprise(round, expected) : null);
  }

  /** The greater of the two ways in which the interval turned out harder than it was planned. */
  private Imbalance.Cause surprise(PlayedRound round, @Nullable Expectation expected) {
    if (expected == null) {
      return UNFORESEEN;
    }
    IntervalBalance planned = expected.balance;
    IntervalBalance real = round.balance(0);
    double countedOnMw = planned.renewableMw() - planned.curtailedMw();
    double moreLoadMw = real.loadMw() - planned.loadMw();
    double lessWeatherMw = countedOnMw - real.renewableMw();
    if (Math.max(moreLoadMw, lessWeatherMw) <= toleranceMw) {
      return UNFORESEEN;
    }
    long minutes = (long) (round.index() - expected.round) * round.published().getIntervalMinutes();
    String lead = minutes % 60 == 0 ? minutes / 60 + " h" : minutes + " min";
    return moreLoadMw >= lessWeatherMw
        ? missed("load forecast too low", lead, planned.loadMw(), real.loadMw())
        : missed("wind or sun forecast too high", lead, countedOnMw, real.renewableMw());
  }

  private static Imbalance.Cause missed(
      String label, String lead, double plannedMw, double realMw) {
    PowerFormat power = PowerFormat.upTo(Math.max(Math.abs(plannedMw), Math.abs(realMw)), 1);
    String mw = power.measure("MW");
    return new Imbalance.Cause(
        label,
        "%s: the fleet was positioned %s earlier for %s %s, and %s %s came"
            .formatted(label, lead, power.format(plannedMw), mw, power.format(realMw), mw));
  }
}
