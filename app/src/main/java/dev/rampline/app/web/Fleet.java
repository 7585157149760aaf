package dev.rampline.app.web;

import dev.rampline.app.print.BudgetCap;
import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.Network;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Input;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the pages need of a case. It leaves out the series, which can be large. */
record Fleet(
    String description,
    int intervalMinutes,
    String emissionUnit,
    List<Member> members,
    List<BudgetCap> budgets,
    @Nullable Network network) {
  /** From the bottom of a chart up. Any other kind lies on top of these. */
  private static final List<String> STACKING =
      List.of(
          "chp",
          "heat pump",
          "boiler",
          "thermal",
          "hydro",
          "storage",
          "heat store",
          "renewable",
          "wind",
          "solar",
          "connection");

  /**
   * @param ratingMw the most power it gives or takes; null if it has no such limit
   * @param ratingMwth the same for heat
   * @param capacity a reservoir's or store's level when full
   * @param initiallyOn whether it burns fuel and runs before the case's first interval
   */
  record Member(
      String id,
      String kind,
      @Nullable Double ratingMw,
      @Nullable Double ratingMwth,
      @Nullable Double capacity,
      boolean initiallyOn) {}

  /** The units are listed in the order in which the charts stack them. */
  static Fleet of(Case system) {
    return new Fleet(
        system.description(),
        system.intervalMinutes(),
        system.emissionUnit(),
        system.units().stream()
            .map(Fleet::member)
            .sorted(Comparator.comparingInt(Fleet::height))
            .toList(),
        BudgetCap.allOf(system),
        system.network());
  }

  private static Member member(Unit unit) {
    UnitKind<Unit> kind = UnitKinds.of(unit);
    Double capacity =
        kind.gauges(unit).stream()
            .filter(gauge -> gauge.level() != null)
            .map(gauge -> gauge.limits().max())
            .findFirst()
            .orElse(null);
    return new Member(
        unit.id(),
        kind.name(),
        rating(kind.mostOf(unit, Input.LOAD)),
        rating(kind.mostOf(unit, Input.HEAT_DEMAND)),
        capacity,
        unit instanceof Generator generator && generator.isInitiallyOn());
  }

  private static @Nullable Double rating(double most) {
    return most > 0 && most < SystemSize.UNLIMITED_MW ? most : null;
  }

  private static int height(Member member) {
    return STACKING.contains(member.kind) ? STACKING.indexOf(member.kind) : STACKING.size();
  }
}
