package dev.rampline.app.print;

import static dev.rampline.app.print.FigureColumn.powerIfAny;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.app.print.FigureColumn.Content;
import dev.rampline.model.Case;
import dev.rampline.model.GridConnection;
import dev.rampline.model.internal.PowerScale;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The columns that {@code solve} and {@code replay} share. Each row of them adds up. */
public final class DispatchColumns {
  private static final int MOST_PRICED_CONNECTIONS = 3;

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
    // In a sum, what one unit takes would cancel what another gives, or what it gives itself later.
    List<UnitGroup> summed =
        groups.stream().filter(group -> averaged || group.units().size() > 1).toList();
    List<UnitGroup> stores = summed.stream().filter(DispatchColumns::storesEnergy).toList();
    List<UnitGroup> traders = summed.stream().filter(DispatchColumns::trades).toList();
    for (UnitGroup group : groups) {
      DoubleUnaryOperator part =
          stores.contains(group) || traders.contains(group) ? mw -> Math.max(0, mw) : mw -> mw;
      columns.add(
          FigureColumn.<IntervalBalance>of(
                  group.title(), Content.POWER, row -> group.sum(row.decided().powerMw(), part))
              .offWhen(row -> group.isOff(row.decided())));
    }
    columns.add(powerIfAny("charging", row -> takenMw(stores, row)));
    columns.add(powerIfAny("exports", row -> takenMw(traders, row)));
    columns.add(powerIfAny("losses", IntervalBalance::lossMw));
    columns.add(powerIfAny("unserved", row -> row.decided().unservedMw()));
    columns.add(powerIfAny("surplus", row -> row.decided().surplusMw()));
    columns.add(powerIfAny("curtailed", IntervalBalance::curtailedMw));
    columns.add(
        FigureColumn.of(
            "clearing price", Content.AMOUNT, row -> ShownPrice.of(row.decided().clearingPrice())));
    columns.addAll(tradePrices(system));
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

  /** What each connection buys and sells at, if they are few enough. */
  private static List<FigureColumn<IntervalBalance>> tradePrices(Case system) {
    List<GridConnection> connections = system.connections();
    List<FigureColumn<IntervalBalance>> columns = new ArrayList<>();
    for (int i = 0; i < connections.size() && connections.size() <= MOST_PRICED_CONNECTIONS; i++) {
      int place = i;
      String owner = connections.size() == 1 ? "" : connections.get(i).id() + " ";
      columns.add(
          FigureColumn.of(
              owner + "buy at", Content.AMOUNT, row -> row.trades().get(place).buyingPrice()));
      if (connections.get(i).maxExportMw() > 0) {
        columns.add(
            FigureColumn.of(
                owner + "sell at", Content.AMOUNT, row -> row.trades().get(place).sellingPrice()));
      }
    }
    return columns;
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

  private static boolean trades(UnitGroup group) {
    return group.units().get(0) instanceof GridConnection;
  }

  private static double takenMw(List<UnitGroup> groups, IntervalBalance row) {
    return groups.stream()
        .mapToDouble(group -> group.sum(row.decided().powerMw(), mw -> Math.min(0, mw)))
        .sum();
  }
}
