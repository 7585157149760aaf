package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solar plant. Irradiance is in W/m², temperature in °C.
 *
 * @param blocks if any, the parts that are each on or off, giving all they have or nothing
 */
public record Solar(
    String id,
    double ratedMw,
    double minMw,
    double standardIrradiance,
    double kneeIrradiance,
    double temperatureCoefficient,
    double referenceTemperature,
    Tariff tariff,
    @Nullable Distribution distribution,
    List<Block> blocks)
    implements Unit {
  private static final int MAX_BLOCKS = 1000;

  public Solar {
    Checks.id("id", id);
    Checks.notNegative("ratedMw", ratedMw);
    Checks.notNegative("minMw", minMw);
    Checks.ordered("minMw", minMw, "ratedMw", ratedMw);
    Checks.positive("standardIrradiance", standardIrradiance);
    Checks.notNegative("kneeIrradiance", kneeIrradiance);
    Checks.finite("temperatureCoefficient", temperatureCoefficient);
    Checks.finite("referenceTemperature", referenceTemperature);
    blocks = List.copyOf(blocks);
    Checks.count("blocks", blocks.size(), MAX_BLOCKS);
  }

  /** A switchable part of a plant. */
  public record Block(double ratedMw, double directCost) {
    public Block {
      Checks.notNegative("ratedMw", ratedMw);
      Checks.finite("directCost", directCost);
    }
  }

  /** A plant of the same make, in the same sun. Not API. */
  public Solar copyAs(String newId, double newRatedMw, Tariff newTariff) {
    return new Solar(
        newId,
        newRatedMw,
        minMw,
        standardIrradiance,
        kneeIrradiance,
        temperatureCoefficient,
        referenceTemperature,
        newTariff,
        distribution,
        blocks);
  }

  /** Available power as a share of the rating; it may exceed 1. */
  public double availableShare(double irradiance, double temperature) {
    double share =
        irradiance >= kneeIrradiance
            ? irradiance / standardIrradiance
            : irradiance * irradiance / (standardIrradiance * kneeIrradiance);
    return share * (1 + temperatureCoefficient * (temperature - referenceTemperature));
  }
}
