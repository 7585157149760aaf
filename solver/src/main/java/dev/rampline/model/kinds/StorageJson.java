package dev.rampline.model.kinds;

import dev.rampline.model.Storage;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;

/** The JSON of batteries and vehicle fleets. */
final class StorageJson {
  private StorageJson() {}

  static Storage read(JsonInput json) {
    json.allow(
        "id",
        "minMw",
        "maxMw",
        "capacityMwh",
        "minMwh",
        "initialMwh",
        "finalMwh",
        "chargeEfficiency",
        "dischargeEfficiency",
        "directCost",
        "availability",
        "maxReserveMw",
        "lossPerHour",
        "finalValue");
    return new Storage(
        json.text("id"),
        json.number("minMw"),
        json.number("maxMw"),
        json.numberOrNull("capacityMwh"),
        json.number("minMwh", 0),
        json.number("initialMwh", 0),
        json.numberOrNull("finalMwh"),
        json.number("chargeEfficiency", 1),
        json.number("dischargeEfficiency", 1),
        json.number("directCost", 0),
        json.objectOrNull("availability", StorageJson::readAvailability),
        UnitExtras.NONE
            .withMaxReserveMw(json.number("maxReserveMw", 0))
            .withLossPerHour(json.number("lossPerHour", 0))
            .withFinalValue(json.number("finalValue", 0)));
  }

  static JsonOutput write(Storage unit) {
    Storage.Availability availability = unit.availability();
    return new JsonOutput()
        .put("id", unit.id())
        .put("minMw", unit.minMw())
        .put("maxMw", unit.maxMw())
        .put("capacityMwh", unit.capacityMwh())
        .putNonZero("minMwh", unit.minMwh())
        .putNonZero("initialMwh", unit.initialMwh())
        .put("finalMwh", unit.finalMwh())
        .putUnless("chargeEfficiency", unit.chargeEfficiency(), 1.0)
        .putUnless("dischargeEfficiency", unit.dischargeEfficiency(), 1.0)
        .putNonZero("directCost", unit.directCost())
        .put("availability", availability == null ? null : write(availability))
        .putNonZero("maxReserveMw", unit.maxReserveMw())
        .putNonZero("lossPerHour", unit.lossPerHour())
        .putNonZero("finalValue", unit.finalValue());
  }

  private static JsonOutput write(Storage.Availability availability) {
    return new JsonOutput()
        .put("mean", availability.mean())
        .put("sd", availability.sd())
        .putNonZero("reserveCost", availability.reserveCost())
        .putNonZero("penaltyCost", availability.penaltyCost());
  }

  private static Storage.Availability readAvailability(JsonInput json) {
    json.allow("mean", "sd", "reserveCost", "penaltyCost");
    return new Storage.Availability(
        json.number("mean"),
        json.number("sd"),
        json.number("reserveCost", 0),
        json.number("penaltyCost", 0));
  }
}
