package dev.rampline.app.web;

import dev.rampline.model.Case;
import dev.rampline.model.Network;
import dev.rampline.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the pages need of a case. It leaves out the series, which can be large. */
record Fleet(
    String description,
    int intervalMinutes,
    String emissionUnit,
    List<Member> members,
    @Nullable Network network) {
  /**
   * @param capacity a reservoir's or store's level when full
   */
  record Member(String id, String kind, @Nullable Double capacity) {}

  /** The units are listed in the order in which the charts stack them. */
  static Fleet of(Case system) {
    List<Member> members = new ArrayList<>();
    members.addAll(members("chp", system.chp(), unit -> null));
    members.addAll(members("boiler", system.boilers(), unit -> null));
    members.addAll(members("thermal", system.thermal(), unit -> null));
    members.addAll(members("hydro", system.hydro(), unit -> unit.maxVolume()));
    members.addAll(members("storage", system.storage(), unit -> unit.capacityMwh()));
    members.addAll(members("wind", system.wind(), unit -> null));
    members.addAll(members("solar", system.solar(), unit -> null));
    return new Fleet(
        system.description(),
        system.intervalMinutes(),
        system.emissionUnit(),
        List.copyOf(members),
        system.network());
  }

  private static <U extends Unit> List<Member> members(
      String kind, List<U> units, Function<U, @Nullable Double> capacity) {
    return units.stream().map(unit -> new Member(unit.id(), kind, capacity.apply(unit))).toList();
  }
}
