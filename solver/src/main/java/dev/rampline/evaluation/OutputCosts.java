package dev.rampline.evaluation;

import dev.rampline.evaluation.supply.FleetSupply;
import dev.rampline.evaluation.supply.Law;
import dev.rampline.evaluation.supply.LognormalLaw;
import dev.rampline.evaluation.supply.SolarSupply;
import dev.rampline.evaluation.supply.Supply;
import dev.rampline.evaluation.supply.WeibullLaw;
import dev.rampline.evaluation.supply.WindSupply;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Distribution;
import dev.rampline.model.Renewable;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Storage;
import dev.rampline.model.Tariff;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import org.jspecify.annotations.Nullable;

/** The exact expected cost of scheduling wind, sun or a store. Intervals count from 0. Not API. */
public final class OutputCosts {
  private static final OutputCost OUT_OF_SERVICE = new CertainCost(0, 0, Tariff.FREE);

  private OutputCosts() {}

  public static OutputCost of(Wind unit, Series series, int t) {
    if (!series.isAvailable(unit.id(), t)) {
      return OUT_OF_SERVICE;
    }

    double speed = series.valueOr(Series.Kind.WIND_SPEED, unit.id(), t, Double.NaN);
    double sd = series.valueOr(Series.Kind.WIND_SPEED_SD, unit.id(), t, 0);
    if (isCertain(speed, sd, unit.tariff())) {
      return new CertainCost(0, unit.availableMw(speed), unit.tariff());
    }
    Law law =
        Double.isNaN(speed) ? ownLaw(unit, unit.weibull()) : WeibullLaw.withMoments(speed, sd);
    return new ExpectedCost(unit.minMw(), unit.ratedMw(), unit.tariff(), new WindSupply(unit, law));
  }

  /** The cost of a plant without blocks. */
  public static OutputCost of(Solar unit, Series series, int t) {
    if (!series.isAvailable(unit.id(), t)) {
      return OUT_OF_SERVICE;
    }

    double irradiance = series.valueOr(Series.Kind.IRRADIANCE, unit.id(), t, Double.NaN);
    double sd = series.valueOr(Series.Kind.IRRADIANCE_SD, unit.id(), t, 0);
    if (isCertain(irradiance, sd, unit.tariff())) {
      return new CertainCost(0, unit.ratedMw() * availableShare(unit, series, t), unit.tariff());
    }
    Law law =
        Double.isNaN(irradiance)
            ? ownLaw(unit, unit.distribution())
            : LognormalLaw.withMoments(irradiance, sd);
    return new ExpectedCost(
        unit.minMw(),
        unit.ratedMw(),
        unit.tariff(),
        new SolarSupply(unit, temperature(unit, series, t), law));
  }

  public static OutputCost of(Renewable unit, Series series, int t) {
    if (!series.isAvailable(unit.id(), t)) {
      return OUT_OF_SERVICE;
    }

    double maxMw = series.valueOr(Series.Kind.GENERATION, unit.id(), t, 0);
    double minMw = Math.min(maxMw, series.valueOr(Series.Kind.MUST_TAKE, unit.id(), t, 0));
    return new CertainCost(minMw, maxMw, new Tariff(unit.directCost(), 0, 0));
  }

  /** The cost of discharging; charging costs the same as an output of 0. */
  public static OutputCost of(Storage unit) {
    double minMw = Math.max(0, unit.minMw());
    double maxMw = Math.max(0, unit.maxMw());
    Storage.Availability fleet = unit.availability();
    if (fleet == null) {
      return new CertainCost(minMw, maxMw, new Tariff(unit.directCost(), 0, 0));
    }
    Tariff tariff = new Tariff(unit.directCost(), fleet.reserveCost(), fleet.penaltyCost());
    return new ExpectedCost(minMw, maxMw, tariff, new FleetSupply(fleet.mean(), fleet.sd()));
  }

  /** The share of its rating that a plant, or each of its blocks, has at the series' irradiance. */
  public static double availableShare(Solar unit, Series series, int t) {
    if (!series.isAvailable(unit.id(), t)) {
      return 0;
    }

    double irradiance = series.valueOr(Series.Kind.IRRADIANCE, unit.id(), t, 0);
    return Math.max(0, unit.availableShare(irradiance, temperature(unit, series, t)));
  }

  private static double temperature(Solar unit, Series series, int t) {
    return series.valueOr(Series.Kind.TEMPERATURE, unit.id(), t, unit.referenceTemperature());
  }

  private static boolean isCertain(double value, double sd, Tariff tariff) {
    return !Double.isNaN(value) && (value <= 0 || sd == 0 || tariff.reserveCost() == 0);
  }

  private static Law ownLaw(Unit unit, @Nullable Distribution distribution) {
    if (distribution == null) {
      throw new BadInputException(unit.id() + " has neither a series nor a distribution");
    }
    return Law.of(distribution);
  }

  /** All of {@code maxMw} is there, so nothing falls short and the rest goes unused. */
  private record CertainCost(double minMw, double maxMw, Tariff tariff) implements OutputCost {
    @Override
    public double at(double mw) {
      return tariff.directCost() * mw + tariff.penaltyCost() * (maxMw - mw);
    }

    @Override
    public double slope(double mw) {
      return tariff.directCost() - tariff.penaltyCost();
    }

    @Override
    public double curvature(double mw) {
      return 0;
    }
  }

  /** Uses E[(W − P)⁺] = E[W] − P + E[(P − W)⁺], and that the last term's slope is Pr(W ≤ P). */
  private record ExpectedCost(double minMw, double maxMw, Tariff tariff, Supply supply)
      implements OutputCost {
    @Override
    public double at(double mw) {
      double shortfall = mw > 0 ? supply.expectedShortfallMw(mw) : 0;
      return tariff.directCost() * mw
          + tariff.reserveCost() * shortfall
          + tariff.penaltyCost() * (supply.meanMw() - mw + shortfall);
    }

    @Override
    public double slope(double mw) {
      return tariff.directCost()
          - tariff.penaltyCost()
          + riskCost() * supply.probabilityBelow(inside(mw));
    }

    @Override
    public double curvature(double mw) {
      return riskCost() * supply.density(inside(mw));
    }

    private double riskCost() {
      return tariff.reserveCost() + tariff.penaltyCost();
    }

    private double inside(double mw) {
      return Math.max(0, Math.min(mw, maxMw));
    }
  }
}
