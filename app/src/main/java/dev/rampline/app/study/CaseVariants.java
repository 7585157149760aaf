package dev.rampline.app.study;

import dev.rampline.app.study.Claim.Prices;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Solar;
import dev.rampline.model.Tariff;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The changes that the side studies make to a case. */
final class CaseVariants {
  /** What stands at a case's renewable sites. */
  enum Mix {
    SOLAR("thermal-solar"),
    WIND("thermal-wind"),
    BOTH("thermal-wind-solar");

    final String words;

    Mix(String words) {
      this.words = words;
    }
  }

  private CaseVariants() {}

  static Case withPrices(Case system, Prices prices) {
    UnaryOperator<Tariff> priced =
        tariff -> new Tariff(tariff.directCost(), prices.reserveCost(), prices.penaltyCost());
    return system.toBuilder()
        .update(Wind.class, u -> u.copyAs(u.id(), u.ratedMw(), priced.apply(u.tariff())))
        .update(Solar.class, u -> u.copyAs(u.id(), u.ratedMw(), priced.apply(u.tariff())))
        .build();
  }

  static Case withFirstThermalMax(Case system, double maxMw) {
    Thermal first = system.thermal().get(0);
    Thermal larger =
        Thermal.of(first.id(), first.minMw(), maxMw, first.cost())
            .withValvePoint(first.valvePoint())
            .withEmission(first.emission());
    return system.toBuilder().update(Thermal.class, u -> u.equals(first) ? larger : u).build();
  }

  /**
   * Scales the renewable ratings to a share of the first interval's load. A site that changes its
   * kind keeps its id and bus, and copies the case's first plant of the other kind.
   */
  static Case withMix(Case system, Mix mix, double shareOfLoad) {
    double ratedMw =
        system.wind().stream().mapToDouble(Wind::ratedMw).sum()
            + system.solar().stream().mapToDouble(Solar::ratedMw).sum();
    double scale = shareOfLoad * Problem.of(system).series().load().get(0) / ratedMw;
    Wind typicalWind = system.wind().get(0);
    Solar typicalSolar = system.solar().get(0);
    List<Unit> units = new ArrayList<>(system.thermal());
    for (Wind site : system.wind()) {
      double mw = scale * site.ratedMw();
      units.add(
          mix == Mix.SOLAR
              ? typicalSolar.copyAs(site.id(), mw, typicalSolar.tariff())
              : site.copyAs(site.id(), mw, site.tariff()));
    }
    for (Solar site : system.solar()) {
      double mw = scale * site.ratedMw();
      units.add(
          mix == Mix.WIND
              ? typicalWind.copyAs(site.id(), mw, typicalWind.tariff())
              : site.copyAs(site.id(), mw, site.tariff()));
    }
    return system.toBuilder().units(units).build();
  }
}
