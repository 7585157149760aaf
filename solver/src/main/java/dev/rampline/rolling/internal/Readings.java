package dev.rampline.rolling.internal;

import dev.rampline.model.Case;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One round's meter readings: for each unit, the newest of each kind. */
public record Readings(List<UnitReport> reports) {
  static final Readings NONE = new Readings(List.of());

  public Readings {
    reports = List.copyOf(reports);
  }

  Readings with(UnitReport report) {
    List<UnitReport> others = new ArrayList<>();
    UnitReport merged = report;
    for (UnitReport known : reports) {
      if (!known.unit().equals(report.unit())) {
        others.add(known);
      } else {
        merged = known.time().isAfter(report.time()) ? merge(report, known) : merge(known, report);
      }
    }
    others.add(merged);
    return new Readings(others);
  }

  /** With a report in place of all that was known of its unit. */
  Readings replaced(UnitReport report) {
    return only(known -> !known.unit().equals(report.unit())).with(report);
  }

  Readings since(Instant time) {
    return only(known -> !known.time().isBefore(time));
  }

  Readings only(Predicate<UnitReport> wanted) {
    return new Readings(reports.stream().filter(wanted).toList());
  }

  @Nullable UnitReport of(String unit) {
    return reports.stream().filter(known -> known.unit().equals(unit)).findFirst().orElse(null);
  }

  /** An output that was metered before a trip is no longer where the unit stands. */
  Readings afterTrip(UnitReport trip) {
    for (UnitReport known : reports) {
      if (known.unit().equals(trip.unit())) {
        UnitState outdated = UnitState.TRIPPED.only(known.readings().pieces());
        return outdated.isEmpty() ? this : with(trip.withOnly(outdated));
      }
    }
    return this;
  }

  PlantState correct(PlantState state) {
    PlantState corrected = state;
    for (UnitReport report : reports) {
      corrected = corrected.corrected(report);
    }
    return corrected;
  }

  /** The part of a report that the next round starts from; null if there is none. */
  static @Nullable UnitReport in(UnitReport report, Case system) {
    Unit unit = system.fleet().get(report.unit());
    UnitState carried = report.readings().only(UnitKinds.of(unit).carried(unit));
    if (Boolean.FALSE.equals(report.on())) {
      // What the meter of a unit that is off shows is noise, or its own consumption.
      carried = carried.without(Carried.OUTPUT_MW);
    }
    return carried.isEmpty() ? null : report.withOnly(carried);
  }

  private static UnitReport merge(UnitReport older, UnitReport newer) {
    return newer.withOnly(older.readings().overlaid(newer.readings()));
  }
}
