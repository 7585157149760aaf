package dev.rampline.rolling.internal;

import dev.rampline.model.Case;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.UnitReport;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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

  /** An output that was metered before a trip is no longer where the unit stands. */
  Readings afterTrip(UnitReport trip) {
    boolean metered =
        reports.stream()
            .anyMatch(known -> known.unit().equals(trip.unit()) && known.meteredMw() != null);
    return metered
        ? with(new UnitReport(trip.unit(), trip.time(), null, null, 0.0, null, null))
        : this;
  }

  PlantState correct(PlantState state) {
    PlantState corrected = state;
    for (UnitReport report : reports) {
      corrected = corrected.corrected(report);
    }
    return corrected;
  }

  /** The part of a report that the next round starts from; null if there is none. */
  static @Nullable UnitReport of(UnitReport report, Case system) {
    boolean ramps =
        Stream.concat(system.thermal().stream(), system.chp().stream())
            .anyMatch(unit -> unit.id().equals(report.unit()));
    Double meteredMw = ramps ? report.meteredMw() : null;
    return meteredMw == null && report.volume() == null && report.storedMwh() == null
        ? null
        : new UnitReport(
            report.unit(),
            report.time(),
            null,
            null,
            meteredMw,
            report.volume(),
            report.storedMwh());
  }

  private static UnitReport merge(UnitReport older, UnitReport newer) {
    return new UnitReport(
        newer.unit(),
        newer.time(),
        null,
        null,
        newer.meteredMw() != null ? newer.meteredMw() : older.meteredMw(),
        newer.volume() != null ? newer.volume() : older.volume(),
        newer.storedMwh() != null ? newer.storedMwh() : older.storedMwh());
  }
}
