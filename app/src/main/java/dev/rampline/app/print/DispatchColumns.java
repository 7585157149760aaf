package dev.rampline.app.print;

import static dev.rampline.app.print.FigureColumn.powerIfAny;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.app.print.FigureColumn.Content;
import dev.rampline.model.Case;
import dev.rampline.model.internal.PowerScale;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The columns that {@code solve} and {@code replay} share. Each row of them adds up. */
public final class DispatchColumns {
  private DispatchColumns() {}

  /**
   * Load, output, what lies between them, prices, heat, starts and reserve.
   *
   * @param averaged whether a row stands for several intervals
   */
  public static List<FigureColumn<IntervalBalance>> of(
      Case system, List<UnitGroup> groups, boolean averaged) {
    List<FigureColumn<IntervalBalance>> columns = new ArrayList<>();
    columns.add(FigureColumn.of("load", Content.POWER, IntervalBalance::loadMw));
    // In a sum, one store's charging would cancel another's discharging, or its own of later.
    List<UnitGroup> netted =
        groups.stream()
            .filter(DispatchColumns::storesEnergy)
            .filter(group -> averaged || group.units().size() > 1)
            .toList();
    for (UnitGroup group : groups) {
      DoubleUnaryOperator part = netted.contains(group) ? mw -> Math.max(0, mw) : mw -> mw;
      columns.add(
          FigureColumn.<IntervalBalance>of(
                  group.title(), Content.POWER, row -> group.sum(row.decided().powerMw(), part))
              .offWhen(row -> group.isOff(row.decided())));
    }
    columns.add(powerIfAny("charging", row -> chargingMw(netted, row)));
    columns.add(powerIfAny("losses", IntervalBalance::lossMw));
    columns.add(powerIfAny("unserved", row -> row.decided().unservedMw()));
    columns.add(powerIfAny("surplus", row -> row.decided().surplusMw()));
    columns.add(powerIfAny("curtailed", IntervalBalance::curtailedMw));
    columns.add(
        FigureColumn.of(
            "clearing price", Content.AMOUNT, row -> ShownPrice.of(row.decided().clearingPrice())));
    if (system.fleet().anyMakesHeat()) {
      columns.add(FigureColumn.of("heat", Content.POWER, IntervalBalance::heatDemandMwth));
      columns.add(
          FigureColumn.of(
              "heat price",
              Content.AMOUNT,
              row -> ShownPrice.of(requireNonNullElse(row.decided().heatPrice(), 0.0))));
    }
    columns.add(powerIfAny("unserved heat", row -> row.decided().unservedMwth()));
    columns.add(powerIfAny("surplus heat", row -> row.decided().surplusMwth()));
    if (!Switching.units(system).isEmpty()) {
      columns.addAll(switching(averaged));
    }
    if (ReserveBalance.isNeededIn(system)) {
      columns.addAll(reserve());
    }
    return columns;
  }

  /** The units of those columns, to follow "power in". */
  public static String measures(Case system, PowerFormat power) {
    return power.measure("MW")
        + (system.fleet().anyMakesHeat() ? ", heat in " + power.measure("MWth") : "")
        + (power.scale() == PowerScale.MEGA ? "" : ", prices per MWh");
  }

  private static List<FigureColumn<IntervalBalance>> switching(boolean averaged) {
    return List.of(
        FigureColumn.of(
            "on", averaged ? Content.AMOUNT : Content.COUNT, row -> row.switching().on()),
        FigureColumn.of("starts", Content.COUNT, row -> row.switching().starts()),
        FigureColumn.of("stops", Content.COUNT, row -> row.switching().stops()));
  }

  private static List<FigureColumn<IntervalBalance>> reserve() {
    return List.of(
        FigureColumn.of("reserve", Content.POWER, row -> row.reserve().heldMw()),
        FigureColumn.of("needed", Content.POWER, row -> row.reserve().needMw()),
        powerIfAny("missing", row -> row.decided().reserveShortMw()),
        FigureColumn.of(
            "reserve price",
            Content.AMOUNT,
            row -> ShownPrice.of(requireNonNullElse(row.decided().reservePrice(), 0.0))));
  }

  private static boolean storesEnergy(UnitGroup group) {
    return UnitKinds.of(group.units().get(0)).attributes().contains(Attribute.STORED_MWH);
  }

  private static double chargingMw(List<UnitGroup> stores, IntervalBalance row) {
    return stores.stream()
        .mapToDouble(group -> group.sum(row.decided().powerMw(), mw -> Math.min(0, mw)))
        .sum();
  }
}
