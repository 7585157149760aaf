package dev.rampline.app.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.print.Starts;
import dev.rampline.app.print.TradeTotals;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.evaluation.BalanceRules;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleShortfall;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImbalanceLogTest {
  private final ImbalanceLog log = new ImbalanceLog();

  @Test
  void aLowForecastIsBlamedWherePerfectForesightServesTheLoad() {
    log.add(round(0, 50, 60));
    log.add(round(1, 90));

    assertThat(log.imbalances(unserved(20), unserved(0)))
        .singleElement()
        .extracting(Imbalance::explanation)
        .isEqualTo(
            "G is at its ramp limit; load forecast too low: the fleet was positioned 1 h earlier"
                + " for 60.0 MW, and 90.0 MW came");
  }

  @Test
  void itIsNotBlamedWhereForesightDoesNoBetter() {
    log.add(round(0, 50, 60));
    log.add(round(1, 90));

    assertThat(log.imbalances(unserved(20), unserved(20)))
        .extracting(Imbalance::labels)
        .containsExactly("ramp limits");
  }

  @Test
  void norWhereNoPlanReachedThatFar() {
    log.add(round(0, 50));
    log.add(round(1, 90));

    assertThat(log.imbalances(unserved(20), unserved(0)))
        .extracting(Imbalance::labels)
        .containsExactly("ramp limits, not foreseen");
  }

  private static PlayedRound round(int index, double... loadMw) {
    Thermal unit =
        Thermal.of("G", 0, 200, new Quadratic(0, 10, 0)).withRamp(Ramp.of(20).withInitialMw(50.0));
    Problem problem =
        Problem.of(Case.builder("town").add(unit).series(Series.ofLoad(loadMw)).build());
    dev.rampline.model.Schedule solved = new Dispatcher().solve(problem, SolveOptions.DEFAULT);
    Schedule published = new Schedule();
    published.setIntervalMinutes(60);
    published.setShortfalls(
        solved.shortfalls().stream()
            .map(
                lack ->
                    new ScheduleShortfall(lack.interval(), lack.unit(), lack.what(), lack.amount()))
            .toList());
    return new PlayedRound(index, published, problem, solved.intervals());
  }

  private static Account unserved(double mwh) {
    List<Shortfall> shortfalls =
        mwh == 0 ? List.of() : List.of(new Shortfall(2, null, BalanceRules.UNSERVED, mwh));
    return new Account(
        0,
        0,
        0,
        mwh,
        mwh,
        0,
        0,
        0,
        Starts.NONE,
        new ClearingPrices(0, 0, 0),
        TradeTotals.NONE,
        0,
        List.of(),
        shortfalls,
        List.of());
  }
}
