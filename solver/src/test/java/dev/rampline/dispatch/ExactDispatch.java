package dev.rampline.dispatch;

import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Wind;
import java.util.ArrayList;
import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/**
 * The optimum of a {@link LinearFleet} as a mixed-integer program, solved by ojAlgo. It reads the
 * case's fields and uses none of Rampline's arithmetic.
 */
final class ExactDispatch {
  static {
    // Or ojAlgo prints a notice about hardware profiles.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final Series series;
  private final double hours;
  private final double unservedCost;
  private final List<Expression> power;
  private double fixedCost;

  private ExactDispatch(Case system) {
    series = system.series();
    hours = system.intervalMinutes() / 60.0;
    unservedCost = system.unservedCost();
    power = balances(series.load());
    system.thermal().forEach(this::add);
    system.wind().forEach(this::add);
    system.storage().forEach(this::add);
    for (Expression heat : balances(series.heatDemand())) {
      for (Boiler unit : system.boilers()) {
        heat.set(flow(unit.minMwth(), unit.maxMwth(), unit.cost().linear()), 1);
      }
    }
  }

  static double optimum(Case system) {
    ExactDispatch exact = new ExactDispatch(system);
    exact.model.options.integer(
        IntegerStrategy.newConfigurable()
            .withGapTolerance(NumberContext.of(10, 8))
            .withParallelism(() -> 1));
    Optimisation.Result result = exact.model.minimise();
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo ended " + result.getState());
    }
    return exact.fixedCost + result.getValue();
  }

  private List<Expression> balances(List<Double> demand) {
    List<Expression> rows = new ArrayList<>();
    for (double mw : demand) {
      Variable unserved = model.addVariable().lower(0).weight(hours * unservedCost);
      Variable surplus = model.addVariable().lower(0).weight(hours * unservedCost);
      rows.add(model.addExpression().level(mw).set(unserved, 1).set(surplus, -1));
    }
    return rows;
  }

  private void add(Thermal unit) {
    Ramp ramp = unit.ramp();
    Variable before = ramp.initialMw() == null ? null : flow(ramp.initialMw(), ramp.initialMw(), 0);
    for (Expression balance : power) {
      Variable mw = flow(unit.minMw(), unit.maxMw(), unit.cost().linear());
      balance.set(mw, 1);
      if (before != null && Double.isFinite(ramp.upMwPerHour())) {
        Expression change = model.addExpression().set(mw, 1).set(before, -1);
        change.lower(-hours * ramp.downMwPerHour()).upper(hours * ramp.upMwPerHour());
      }
      before = mw;
    }
  }

  private void add(Wind farm) {
    double penalty = farm.tariff().penaltyCost();
    for (int t = 0; t < power.size(); t++) {
      double speed = series.values(Series.Kind.WIND_SPEED, farm.id()).get(t);
      double availableMw = farm.ratedMw() * speed / farm.ratedSpeed();
      power.get(t).set(flow(0, availableMw, -penalty), 1);
      fixedCost += hours * penalty * availableMw;
    }
  }

  private void add(Storage store) {
    Variable before = flow(store.initialMwh(), store.initialMwh(), 0);
    for (int t = 0; t < power.size(); t++) {
      Variable in = flow(0, -store.minMw(), 0);
      Variable out = flow(0, store.maxMw(), store.directCost());
      Variable level = flow(store.minMwh(), store.capacityMwh(), 0);
      power.get(t).set(out, 1).set(in, -1);
      model
          .addExpression()
          .level(-hours * series.valueOr(Series.Kind.DRIVING, store.id(), t, 0))
          .set(level, 1)
          .set(before, -1)
          .set(in, -hours * store.chargeEfficiency())
          .set(out, hours / store.dischargeEfficiency());
      if (store.chargeEfficiency() * store.dischargeEfficiency() < 1) {
        Variable charging = model.addVariable().binary();
        model.addExpression().upper(0).set(in, 1).set(charging, store.minMw());
        model.addExpression().upper(store.maxMw()).set(out, 1).set(charging, store.maxMw());
      }
      before = level;
    }
    if (store.finalMwh() != null) {
      before.lower(store.finalMwh());
    }
  }

  private Variable flow(double min, double max, double costPerMwh) {
    return model.addVariable().lower(min).upper(max).weight(hours * costPerMwh);
  }
}
