package dev.rampline.model.kinds;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Boiler;
import dev.rampline.model.Chp;
import dev.rampline.model.Commitment;
import dev.rampline.model.CostCurve;
import dev.rampline.model.Emission;
import dev.rampline.model.Generator;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.Thermal;
import dev.rampline.model.ValvePoint;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import java.util.List;

/** The JSON of thermal units, CHP units and boilers. */
final class FuelUnitJson {
  private FuelUnitJson() {}

  static Thermal readThermal(JsonInput json) {
    json.allow(
        "id",
        "minMw",
        "maxMw",
        "cost",
        "costCurve",
        "valvePoint",
        "emission",
        "prohibitedZones",
        "rampUpMwPerHour",
        "rampDownMwPerHour",
        "initialMw",
        "commitment",
        "maxReserveMw");
    boolean curved = json.has("costCurve");
    if (curved && json.has("cost")) {
      throw new BadInputException("give cost or costCurve, not both");
    }
    return new Thermal(
        json.text("id"),
        json.number("minMw"),
        json.number("maxMw"),
        curved ? Quadratic.ZERO : json.object("cost", FuelUnitJson::readQuadratic),
        json.objectOrNull("valvePoint", FuelUnitJson::readValvePoint),
        json.has("emission") ? json.object("emission", FuelUnitJson::readEmission) : Emission.NONE,
        json.pairs("prohibitedZones", Range::new),
        readRamp(json),
        readExtras(json, Double.POSITIVE_INFINITY)
            .withCostCurve(
                curved ? new CostCurve(json.pairs("costCurve", CostCurve.Point::new)) : null));
  }

  static Chp readChp(JsonInput json) {
    json.allow(
        "id",
        "cost",
        "region",
        "valvePoint",
        "emission",
        "rampUpMwPerHour",
        "rampDownMwPerHour",
        "initialMw",
        "commitment",
        "maxReserveMw");
    return new Chp(
        json.text("id"),
        json.object("cost", FuelUnitJson::readChpCost),
        json.pairs("region", Chp.Point::new),
        json.objectOrNull("valvePoint", FuelUnitJson::readValvePoint),
        json.has("emission") ? json.object("emission", FuelUnitJson::readEmission) : Emission.NONE,
        readRamp(json),
        readExtras(json, 0));
  }

  static Boiler readBoiler(JsonInput json) {
    json.allow("id", "minMwth", "maxMwth", "cost");
    return new Boiler(
        json.text("id"),
        json.number("minMwth"),
        json.number("maxMwth"),
        json.object("cost", FuelUnitJson::readQuadratic));
  }

  static JsonOutput write(Thermal unit) {
    CostCurve curve = unit.costCurve();
    JsonOutput json =
        new JsonOutput()
            .put("id", unit.id())
            .put("minMw", unit.minMw())
            .put("maxMw", unit.maxMw())
            .put("cost", curve == null ? write(unit.cost()) : null)
            .putEach(
                "costCurve",
                curve == null ? List.of() : curve.points(),
                (CostCurve.Point point) -> List.of(point.mw(), point.costPerHour()))
            .putEach(
                "prohibitedZones", unit.prohibitedZones(), zone -> List.of(zone.min(), zone.max()));
    return withGeneratorFields(json, unit).putFinite("maxReserveMw", unit.maxReserveMw());
  }

  static JsonOutput write(Chp unit) {
    Chp.Cost cost = unit.cost();
    JsonOutput json =
        new JsonOutput()
            .put("id", unit.id())
            .put(
                "cost",
                new JsonOutput()
                    .putNonZero("constant", cost.constant())
                    .putNonZero("power", cost.power())
                    .putNonZero("powerSquared", cost.powerSquared())
                    .putNonZero("heat", cost.heat())
                    .putNonZero("heatSquared", cost.heatSquared())
                    .putNonZero("powerHeat", cost.powerHeat()))
            .putEach("region", unit.region(), corner -> List.of(corner.mw(), corner.mwth()));
    return withGeneratorFields(json, unit).putNonZero("maxReserveMw", unit.maxReserveMw());
  }

  static JsonOutput write(Boiler unit) {
    return new JsonOutput()
        .put("id", unit.id())
        .put("minMwth", unit.minMwth())
        .put("maxMwth", unit.maxMwth())
        .put("cost", write(unit.cost()));
  }

  private static JsonOutput write(Quadratic curve) {
    return new JsonOutput()
        .putNonZero("constant", curve.constant())
        .putNonZero("linear", curve.linear())
        .putNonZero("quadratic", curve.quadratic());
  }

  private static JsonOutput withGeneratorFields(JsonOutput json, Generator unit) {
    ValvePoint valves = unit.valvePoint();
    if (valves != null) {
      json.put(
          "valvePoint",
          new JsonOutput()
              .put("amplitude", valves.amplitude())
              .put("frequency", valves.frequency()));
    }
    Emission emission = unit.emission();
    if (!emission.equals(Emission.NONE)) {
      json.put(
          "emission",
          write(new Quadratic(emission.constant(), emission.linear(), emission.quadratic()))
              .putNonZero("expScale", emission.expScale())
              .putNonZero("expRate", emission.expRate()));
    }
    Commitment commitment = unit.commitment();
    return json.putFinite("rampUpMwPerHour", unit.ramp().upMwPerHour())
        .putFinite("rampDownMwPerHour", unit.ramp().downMwPerHour())
        .put("initialMw", unit.ramp().initialMw())
        .put("commitment", commitment == null ? null : CommitmentJson.write(commitment));
  }

  private static Quadratic readQuadratic(JsonInput json) {
    json.allow("constant", "linear", "quadratic");
    return new Quadratic(
        json.coefficient("constant"), json.coefficient("linear"), json.coefficient("quadratic"));
  }

  private static Chp.Cost readChpCost(JsonInput json) {
    json.allow("constant", "power", "powerSquared", "heat", "heatSquared", "powerHeat");
    return new Chp.Cost(
        json.coefficient("constant"),
        json.coefficient("power"),
        json.coefficient("powerSquared"),
        json.coefficient("heat"),
        json.coefficient("heatSquared"),
        json.coefficient("powerHeat"));
  }

  private static ValvePoint readValvePoint(JsonInput json) {
    json.allow("amplitude", "frequency");
    return new ValvePoint(json.number("amplitude"), json.number("frequency"));
  }

  private static Emission readEmission(JsonInput json) {
    json.allow("constant", "linear", "quadratic", "expScale", "expRate");
    return new Emission(
        json.coefficient("constant"),
        json.coefficient("linear"),
        json.coefficient("quadratic"),
        json.coefficient("expScale"),
        json.coefficient("expRate"));
  }

  private static UnitExtras readExtras(JsonInput json, double usualReserveMw) {
    return UnitExtras.NONE
        .withCommitment(json.objectOrNull("commitment", CommitmentJson::read))
        .withMaxReserveMw(json.number("maxReserveMw", usualReserveMw));
  }

  private static Ramp readRamp(JsonInput json) {
    return new Ramp(
        json.number("rampUpMwPerHour", Double.POSITIVE_INFINITY),
        json.number("rampDownMwPerHour", Double.POSITIVE_INFINITY),
        json.numberOrNull("initialMw"));
  }
}
