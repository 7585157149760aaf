package dev.rampline.dispatch;

import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.Distribution;
import dev.rampline.model.Hydro;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.quantities.Input;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * The same case in other units. It visits every component of every record, and fails on a number
 * whose dimension it has not been told.
 *
 * @param money multiplies prices, and emission with them, so that the objective is multiplied by
 *     {@code power * money}
 */
public record Rescaling(double power, double money, double volume) {
  public Case of(Case system) {
    return system.toBuilder()
        .unservedCost(money * system.unservedCost())
        .objective(record(system.objective()))
        .reserve(record(system.reserve()))
        .budgets(system.budgets().stream().map(this::budget).toList())
        .units(system.units().stream().map(this::record).toList())
        .losses(record(system.losses()))
        .network(record(system.network()))
        .series(series(system.series()))
        .build();
  }

  private Budget budget(Budget budget) {
    double factor = budget.of() == Budget.Of.ENERGY ? power : objective();
    return new Budget(budget.id(), budget.of(), budget.units(), factor * budget.max());
  }

  public double objective() {
    return power * money;
  }

  @SuppressWarnings("unchecked")
  <R> R record(R record) {
    return (R) scaled("", record);
  }

  private Object scaled(String field, Object value) {
    if (value instanceof Double number) {
      return number * factor(field);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(each -> scaled(field, each)).toList();
    }
    if (value instanceof Map<?, ?> map) {
      return mapValues(map, (key, each) -> scaled(field, each));
    }
    if (value instanceof Range range) {
      return new Range(range.min() * factor(field), range.max() * factor(field));
    }
    // A distribution is of wind speed or irradiance, and whole numbers name buses.
    if (value == null
        || value instanceof Distribution
        || value instanceof Integer
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Enum) {
      return value;
    }
    if (value instanceof Hydro plant && plant.finalValue() != 0) {
      return record(plant.withFinalValue(0))
          .withFinalValue(plant.finalValue() * objective() / volume);
    }
    if (value instanceof Record) {
      String type = value.getClass().getSimpleName();
      return Records.map(value, (name, each) -> scaled(type + "." + name, each));
    }
    throw unknown(field);
  }

  private double factor(String field) {
    return switch (field) {
      case "Thermal.minMw", "Thermal.maxMw", "Thermal.prohibitedZones" -> power;
      case "Ramp.upMwPerHour", "Ramp.downMwPerHour", "Ramp.initialMw" -> power;
      case "Point.mw", "Point.mwth", "Boiler.minMwth", "Boiler.maxMwth" -> power;
      case "Quadratic.constant", "Cost.constant", "ValvePoint.amplitude" -> objective();
      case "Emission.constant", "Emission.expScale" -> objective();
      case "Quadratic.linear", "Emission.linear", "Cost.power", "Cost.heat" -> money;
      case "Quadratic.quadratic", "Emission.quadratic" -> money / power;
      case "Cost.powerSquared", "Cost.heatSquared", "Cost.powerHeat" -> money / power;
      case "ValvePoint.frequency", "Emission.expRate" -> 1 / power;

      case "Hydro.minMw", "Hydro.maxMw", "Output.constant" -> power;
      case "Hydro.minVolume", "Hydro.maxVolume", "Hydro.initialVolume" -> volume;
      case "Hydro.finalVolume", "Hydro.minDischarge", "Hydro.maxDischarge" -> volume;
      case "Hydro.maxSpill", "Hydro.priorRelease" -> volume;
      case "Output.volume", "Output.discharge" -> power / volume;
      case "Output.volumeSquared", "Output.dischargeSquared", "Output.volumeDischarge" ->
          power / volume / volume;
      case "Hydro.delayHours" -> 1;

      case "Wind.ratedMw", "Wind.minMw", "Solar.ratedMw", "Solar.minMw", "Block.ratedMw" -> power;
      case "Tariff.directCost", "Tariff.reserveCost", "Tariff.penaltyCost" -> money;
      case "Block.directCost" -> money;
      case "Wind.cutInSpeed", "Wind.ratedSpeed", "Wind.cutOutSpeed" -> 1;
      case "Solar.standardIrradiance", "Solar.kneeIrradiance" -> 1;
      case "Solar.temperatureCoefficient", "Solar.referenceTemperature" -> 1;

      case "Storage.minMw", "Storage.maxMw", "Availability.mean", "Availability.sd" -> power;
      case "Storage.capacityMwh", "Storage.minMwh", "Storage.initialMwh", "Storage.finalMwh" ->
          power;
      case "Storage.directCost", "Availability.reserveCost", "Availability.penaltyCost" -> money;
      case "Storage.chargeEfficiency", "Storage.dischargeEfficiency" -> 1;

      case "Renewable.directCost", "ReservePolicy.shortfallCost" -> money;
      case "Point.costPerHour", "Commitment.startCost", "ColdStart.cost" -> objective();
      case "Commitment.startupMw", "Commitment.shutdownMw" -> power;
      case "Commitment.minUpHours", "Commitment.minDownHours", "Commitment.initialHours" -> 1;
      case "ColdStart.afterHours", "ReservePolicy.sustainHours" -> 1;
      case "UnitExtras.maxReserveMw", "GridConnection.maxReserveMw" -> power;
      case "GridConnection.maxImportMw", "GridConnection.maxExportMw" -> power;
      case "GridConnection.importFee", "GridConnection.emissionPerMwh" -> money;
      case "HeatPump.maxMwth", "HeatStore.minMwth", "HeatStore.maxMwth", "HeatStore.minMwh" ->
          power;
      case "HeatStore.capacityMwh", "HeatStore.initialMwh", "HeatStore.finalMwh" -> power;
      case "HeatPump.cop", "HeatStore.lossPerHour", "UnitExtras.lossPerHour" -> 1;
      case "HeatStore.finalValue", "UnitExtras.finalValue" -> money;

      case "Losses.b" -> 1 / power;
      case "Losses.b0" -> 1;
      case "Losses.b00", "Network.baseMva", "Branch.ratingMva" -> power;
      case "Bus.loadMw", "Bus.loadMvar", "Bus.shuntMw", "Bus.shuntMvar" -> power;
      case "Compensator.minMvar", "Compensator.maxMvar" -> power;
      case "Connection.minMvar", "Connection.maxMvar" -> power;
      case "Bus.minVoltage", "Bus.maxVoltage", "Branch.r", "Branch.x", "Branch.b" -> 1;
      case "Branch.tap", "Branch.shiftDegrees", "Branch.tapRange" -> 1;

      case "Weights.cost", "Weights.emission" -> 1;
      case "Weights.loss" -> money;
      case "Weights.voltageDeviation", "Weights.lIndex" -> objective();
      default -> throw unknown(field);
    };
  }

  private Series series(Series series) {
    return new Series(
        series.start(),
        mapValues(series.systemWide(), (input, values) -> times(factor(input), values)),
        mapValues(
            series.perUnit(),
            (kind, byUnit) -> mapValues(byUnit, (id, values) -> times(factor(kind), values))),
        series.flags());
  }

  private double factor(Input input) {
    if (input != Input.LOAD && input != Input.HEAT_DEMAND && input != Input.RESERVE) {
      throw unknown(input.toString());
    }
    return power;
  }

  private double factor(Series.Kind kind) {
    return switch (kind) {
      case INFLOW -> volume;
      case IMPORT_PRICE, EXPORT_PRICE -> money;
      case DRIVING, GENERATION, MUST_TAKE -> power;
      case WIND_SPEED, WIND_SPEED_SD, IRRADIANCE, IRRADIANCE_SD, TEMPERATURE, FUEL_PRICE -> 1;
    };
  }

  private static List<Double> times(double factor, List<Double> values) {
    return values.stream().map(value -> factor * value).toList();
  }

  private static <K, V, W> Map<K, W> mapValues(Map<K, V> map, BiFunction<K, V, W> change) {
    Map<K, W> changed = new LinkedHashMap<>();
    map.forEach((key, value) -> changed.put(key, change.apply(key, value)));
    return changed;
  }

  private static IllegalArgumentException unknown(String field) {
    return new IllegalArgumentException("tell Rescaling how " + field + " scales");
  }
}
