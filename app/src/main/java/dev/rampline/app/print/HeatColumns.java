package dev.rampline.app.print;

import static dev.rampline.app.print.FigureColumn.powerIfAny;

import dev.rampline.app.print.FigureColumn.Content;
import dev.rampline.model.Case;
import java.util.ArrayList;
import java.util.List;

/** The columns of a table of heat. Each row adds up: heat made + unserved − surplus = demand. */
public final class HeatColumns {
  private HeatColumns() {}

  /** The demand, who makes it, what lies between them, and what heat stores hold. */
  public static List<FigureColumn<IntervalBalance>> of(Case system, List<UnitGroup> groups) {
    List<FigureColumn<IntervalBalance>> columns = new ArrayList<>();
    columns.add(FigureColumn.of("demand", Content.POWER, IntervalBalance::heatDemandMwth));
    for (UnitGroup group : groups) {
      columns.add(
          FigureColumn.<IntervalBalance>of(
                  group.title(),
                  Content.POWER,
                  row -> group.sum(row.decided().heatMwth(), mwth -> mwth))
              .offWhen(row -> group.isOff(row.decided())));
    }
    columns.add(powerIfAny("unserved", row -> row.decided().unservedMwth()));
    columns.add(powerIfAny("surplus", row -> row.decided().surplusMwth()));
    columns.addAll(stored(system));
    return columns;
  }

  /** What all heat stores hold at an interval's end; no column if there are none. */
  public static List<FigureColumn<IntervalBalance>> stored(Case system) {
    UnitGroup stores = new UnitGroup("heat stored MWh", system.heatStores());
    return stores.units().isEmpty()
        ? List.of()
        : List.of(
            FigureColumn.of(
                stores.title(),
                Content.AMOUNT,
                row -> stores.sum(row.decided().storedMwh(), mwh -> mwh)));
  }
}
