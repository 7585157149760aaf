package dev.rampline.app.feed.words;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.rampline.app.feed.words.Measure.Dimension;
import dev.rampline.model.Range;
import dev.rampline.rolling.Quantity;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * All that the reader knows of a quantity. A new quantity takes one case in {@link #declare}.
 *
 * @param titleWords tests a column's title, in the form that {@link Names#words} gives it
 * @param measure the unit that it is published in
 * @param possible the values it can take in that unit; others betray a wrong unit or column
 */
public record QuantityProfile(
    Predicate<String> titleWords, Measure measure, Range possible, Set<Trait> traits) {

  /** A way in which a quantity is read unlike most. */
  public enum Trait {
    /** Its words also fit others in its dimension, as "demand" fits heat as well as load. */
    GENERAL_WORDS,
    /** It never reaches 1,000, so the mark in a value like 1,234 is a decimal one. */
    BELOW_A_THOUSAND,
    /** A value below zero is an instrument's offset, as a pyranometer's at night, and means 0. */
    NEGATIVE_MEANS_ZERO,
    /** It is in each case's own unit of volume, so a file's unit is ignored, never converted. */
    CASE_VOLUME
  }

  private static final String HEAT_WORDS = "heat|warme|waerme|mwth|chaleur";

  private static final String MUST_TAKE_WORDS = "must ?take|(non ?|un)curtail";

  private static final Map<Quantity, QuantityProfile> ALL =
      Arrays.stream(Quantity.values())
          .collect(toUnmodifiableMap(quantity -> quantity, QuantityProfile::declare));

  public static QuantityProfile of(Quantity quantity) {
    return Objects.requireNonNull(ALL.get(quantity));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether a column's title speaks of this quantity. */
  public boolean isNamedIn(String title) {
    return titleWords.test(Names.words(title));
  }

  public boolean canBeIn(Measure unit) {
    return unit.dimension() == measure.dimension();
  }

  /** It has no default, so that a quantity left out does not compile. */
  private static QuantityProfile declare(Quantity quantity) {
    return switch (quantity) {
      case LOAD ->
          new QuantityProfile(
              words(
                      "load|demand|consum|consomm|verbrauch|last\\b|carga|carico|forbr[uy]|verbruik|fabbisogno|需要|使用量|[負负][荷載]|用[电電]|수요|부하")
                  .and(words(HEAT_WORDS).negate()),
              Measure.standard("MW", Dimension.POWER),
              new Range(-1e7, 1e7),
              Set.of(Trait.GENERAL_WORDS));
      case HEAT_DEMAND ->
          new QuantityProfile(
              words(HEAT_WORDS),
              Measure.standard("MWth", Dimension.POWER),
              new Range(0, 1e7),
              Set.of());
      case WIND_SPEED ->
          new QuantityProfile(
              words(
                  "wind ?(sp|gesch|vel|snel)|[風风]速|풍속|\\b(wind|wspd|ws|ws ?\\d+ ?m?|speed|vent|viento)\\b"),
              Measure.standard("m/s", Dimension.SPEED),
              new Range(0, 90),
              Set.of(Trait.BELOW_A_THOUSAND));
      case IRRADIANCE ->
          new QuantityProfile(
              words(
                  "irradia|radia|strahlung|straling|日射|[辐輻][射照]|일사|\\b(ghi|g h|sfc sw dwn|solar)\\b"),
              Measure.standard("W/m²", Dimension.IRRADIANCE),
              new Range(-50, 2000),
              Set.of(Trait.NEGATIVE_MEANS_ZERO));
      case TEMPERATURE ->
          new QuantityProfile(
              words("temperat|dry ?bulb|[気气氣][温溫]|기온|\\b(temp|t ?2 ?m|tair|tamb)\\b"),
              Measure.standard("°C", Dimension.TEMPERATURE),
              new Range(-90, 90),
              Set.of(Trait.BELOW_A_THOUSAND));
      case INFLOW ->
          new QuantityProfile(
              words("inflow|zufluss|tilsig"),
              Measure.standard("the case's volume per hour", Dimension.FLOW),
              new Range(-1e12, 1e12),
              Set.of(Trait.CASE_VOLUME));
      case DRIVING ->
          new QuantityProfile(
              words("driving"),
              Measure.standard("MW", Dimension.POWER),
              new Range(0, 1e7),
              Set.of());
      case GENERATION ->
          new QuantityProfile(
              words(
                      "generat|erzeugung|einspeis|produ[ck]|opwek|[発发發][電电]|발전|\\b(output|pv|solar|wind)\\b")
                  .and(words(MUST_TAKE_WORDS + "|speed|irradia").negate()),
              Measure.standard("MW", Dimension.POWER),
              new Range(0, 1e7),
              Set.of(Trait.GENERAL_WORDS));
      case MUST_TAKE ->
          new QuantityProfile(
              words(MUST_TAKE_WORDS),
              Measure.standard("MW", Dimension.POWER),
              new Range(0, 1e7),
              Set.of());
      case RESERVE ->
          new QuantityProfile(
              words("reserv(e|es|en|a)\\b|riserva|spinning|regelleistung"),
              Measure.standard("MW", Dimension.POWER),
              new Range(0, 1e7),
              Set.of());
      case IMPORT_PRICE, EXPORT_PRICE, FUEL_PRICE ->
          new QuantityProfile(
              PriceWords.PRICE.asPredicate(),
              Measure.standard(quantity.measure(), Dimension.PRICE),
              new Range(-1e12, 1e12),
              Set.of(Trait.GENERAL_WORDS));
    };
  }

  private static Predicate<String> words(String pattern) {
    return Pattern.compile(pattern).asPredicate();
  }
}
