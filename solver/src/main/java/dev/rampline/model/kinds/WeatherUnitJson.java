package dev.rampline.model.kinds;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Distribution;
import dev.rampline.model.Distribution.Lognormal;
import dev.rampline.model.Distribution.Weibull;
import dev.rampline.model.Distribution.WeibullMixture;
import dev.rampline.model.Solar;
import dev.rampline.model.Tariff;
import dev.rampline.model.Wind;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON of wind farms and solar plants. */
final class WeatherUnitJson {
  private static final double STANDARD_IRRADIANCE = 1000;
  private static final double REFERENCE_TEMPERATURE = 25;

  private WeatherUnitJson() {}

  static Wind readWind(JsonInput json) {
    json.allow(
        "id",
        "ratedMw",
        "minMw",
        "cutInSpeed",
        "ratedSpeed",
        "cutOutSpeed",
        "directCost",
        "reserveCost",
        "penaltyCost",
        "weibull");
    return new Wind(
        json.text("id"),
        json.number("ratedMw"),
        json.number("minMw", 0),
        json.number("cutInSpeed"),
        json.number("ratedSpeed"),
        json.number("cutOutSpeed"),
        readTariff(json),
        json.objectOrNull("weibull", law -> readWeibull(law.allow("shape", "scale"))));
  }

  static Solar readSolar(JsonInput json) {
    json.allow(
        "id",
        "ratedMw",
        "minMw",
        "standardIrradiance",
        "kneeIrradiance",
        "temperatureCoefficient",
        "referenceTemperature",
        "directCost",
        "reserveCost",
        "penaltyCost",
        "lognormal",
        "weibullMixture",
        "blocks");
    return new Solar(
        json.text("id"),
        json.number("ratedMw"),
        json.number("minMw", 0),
        json.number("standardIrradiance", STANDARD_IRRADIANCE),
        json.number("kneeIrradiance", 0),
        json.number("temperatureCoefficient", 0),
        json.number("referenceTemperature", REFERENCE_TEMPERATURE),
        readTariff(json),
        readIrradianceLaw(json),
        json.objects("blocks", WeatherUnitJson::readBlock));
  }

  static JsonOutput write(Wind unit) {
    Weibull law = unit.weibull();
    JsonOutput json =
        new JsonOutput()
            .put("id", unit.id())
            .put("ratedMw", unit.ratedMw())
            .putNonZero("minMw", unit.minMw())
            .put("cutInSpeed", unit.cutInSpeed())
            .put("ratedSpeed", unit.ratedSpeed())
            .put("cutOutSpeed", unit.cutOutSpeed());
    return withTariff(json, unit.tariff()).put("weibull", law == null ? null : write(law));
  }

  static JsonOutput write(Solar unit) {
    JsonOutput json =
        new JsonOutput()
            .put("id", unit.id())
            .put("ratedMw", unit.ratedMw())
            .putNonZero("minMw", unit.minMw())
            .putUnless("standardIrradiance", unit.standardIrradiance(), STANDARD_IRRADIANCE)
            .putNonZero("kneeIrradiance", unit.kneeIrradiance())
            .putNonZero("temperatureCoefficient", unit.temperatureCoefficient())
            .putUnless("referenceTemperature", unit.referenceTemperature(), REFERENCE_TEMPERATURE);
    withTariff(json, unit.tariff());
    if (unit.distribution() instanceof Lognormal law) {
      json.put("lognormal", new JsonOutput().put("mu", law.mu()).put("sigma", law.sigma()));
    } else if (unit.distribution() instanceof WeibullMixture law) {
      json.putEach(
          "weibullMixture", law.parts(), part -> write(part.law()).put("weight", part.weight()));
    } else if (unit.distribution() instanceof Weibull law) {
      json.put("weibullMixture", List.of(write(law).put("weight", 1)));
    }
    return json.putEach(
        "blocks",
        unit.blocks(),
        block ->
            new JsonOutput().put("ratedMw", block.ratedMw()).put("directCost", block.directCost()));
  }

  private static JsonOutput write(Weibull law) {
    return new JsonOutput().put("shape", law.shape()).put("scale", law.scale());
  }

  private static JsonOutput withTariff(JsonOutput json, Tariff tariff) {
    return json.putNonZero("directCost", tariff.directCost())
        .putNonZero("reserveCost", tariff.reserveCost())
        .putNonZero("penaltyCost", tariff.penaltyCost());
  }

  private static Tariff readTariff(JsonInput json) {
    return new Tariff(
        json.number("directCost", 0), json.number("reserveCost", 0), json.number("penaltyCost", 0));
  }

  private static @Nullable Distribution readIrradianceLaw(JsonInput json) {
    if (!json.has("weibullMixture")) {
      return json.objectOrNull(
          "lognormal",
          law -> new Lognormal(law.allow("mu", "sigma").number("mu"), law.number("sigma")));
    }
    if (json.has("lognormal")) {
      throw new BadInputException("give lognormal or weibullMixture, not both");
    }
    return new WeibullMixture(
        json.objects(
            "weibullMixture",
            part ->
                new WeibullMixture.Part(
                    part.allow("weight", "shape", "scale").number("weight"), readWeibull(part))));
  }

  private static Weibull readWeibull(JsonInput json) {
    return new Weibull(json.number("shape"), json.number("scale"));
  }

  private static Solar.Block readBlock(JsonInput json) {
    json.allow("ratedMw", "directCost");
    return new Solar.Block(json.number("ratedMw"), json.number("directCost", 0));
  }
}
