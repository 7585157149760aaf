package dev.rampline.app.feed.words;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The amount of energy or fuel that a price is for. */
public enum PriceBasis {
  MWH("MWh", "(?:mw[ -]?hr?|megawatt[ -]?hours?)(?:_?(?:th?|el?))?"),
  KWH("kWh", "(?:kw[ -]?hr?|kilowatt[ -]?hours?)(?:_?(?:th?|el?))?"),
  GJ("GJ", "gj|gigajoules?"),
  MMBTU("MMBtu", "mm ?btu|million btu|dth|de[ck]atherms?"),
  THERM("therm", "therms?|thm?"),
  TONNE("tonne", "tonnes?|metric tons?|mt|t"),
  TON("ton", "(?:short )?tons?"),
  KILOGRAM("kg", "kg"),
  LITRE("litre", "lit(?:re|er)s?|ltr|l"),
  HUNDRED_LITRES("100 litres", "100 ?(?:lit(?:re|er)s?|l)|hl"),
  GALLON("gallon", "gal(?:lon)?s?"),
  BARREL("barrel", "barrels?|bbl"),
  CUBIC_METRE("m³", "[ns]?m\\^?3|smc|cubic met(?:re|er)s?"),
  MCF("Mcf", "mcf|thousand cubic feet"),
  /** For a fuel that is counted in none of the above. */
  UNIT("unit of fuel", "unit(?: of fuel)?");

  static final String ENERGY = MWH.pattern + "|" + KWH.pattern;

  static final String ANY =
      Arrays.stream(values()).map(basis -> basis.pattern).collect(Collectors.joining("|"));

  private static final double KWH_PER_MWH = 1000;

  private final String label;
  private final String pattern;

  PriceBasis(String label, String pattern) {
    this.label = label;
    this.pattern = pattern;
  }

  /** The basis that a match of {@link #ANY} spells. */
  static PriceBasis of(String spelling) {
    return Arrays.stream(values())
        .filter(basis -> Pattern.matches(basis.pattern, spelling))
        .findFirst()
        .orElseThrow();
  }

  public String label() {
    return label;
  }

  public boolean isOnlyForFuel() {
    return published() != MWH;
  }

  /** A case does not say what it counts fuel in, so nothing but kWh is converted. */
  public PriceBasis published() {
    return this == KWH ? MWH : this;
  }

  /** How many of it make one of {@link #published}. */
  double inPublished() {
    return this == KWH ? KWH_PER_MWH : 1;
  }
}
