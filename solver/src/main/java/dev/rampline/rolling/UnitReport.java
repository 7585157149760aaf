package dev.rampline.rolling;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Storage;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a unit at one time. A null field leaves that fact as it was.
 *
 * @param available true also lifts a derate, unless {@code maxMw} is given with it
 */
public record UnitReport(
    String unit,
    Instant time,
    @Nullable Boolean available,
    @Nullable Double maxMw,
    @Nullable Double meteredMw,
    @Nullable Double volume,
    @Nullable Double storedMwh)
    implements News {
  public UnitReport {
    NewsChecks.time("time", time);
    NewsChecks.optional("maxMw", maxMw, 0);
    NewsChecks.optional("meteredMw", meteredMw, -NewsChecks.LARGEST);
    NewsChecks.optional("volume", volume, 0);
    NewsChecks.optional("storedMwh", storedMwh, 0);
  }

  /**
   * Checks that a case has the unit, and that the readings suit its kind. Not API.
   *
   * @throws BadInputException if not
   */
  public void requireFits(Case system) {
    List<String> ids = system.units().stream().map(Unit::id).toList();
    if (!ids.contains(unit)) {
      throw new BadInputException("unknown unit " + Words.quoted(unit) + Words.hint(unit, ids));
    }
    Unit found = system.units().get(ids.indexOf(unit));
    refuse(volume != null && !(found instanceof Hydro), "volume", "has no reservoir");
    refuse(
        storedMwh != null && !(found instanceof Storage store && store.capacityMwh() != null),
        "storedMwh",
        "has no capacityMwh");
    refuse(maxMw != null && found instanceof Boiler, "maxMw", "makes no power");
  }

  private void refuse(boolean wrong, String field, String because) {
    if (wrong) {
      throw new BadInputException(
          field + " is given, but unit " + Words.quoted(unit) + " " + because);
    }
  }
}
