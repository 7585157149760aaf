package dev.rampline.app.feed.words;

import dev.rampline.app.feed.words.Measure.Dimension;
import java.util.List;
import java.util.regex.Pattern;

/** The units that the reader knows, and how each is written, in lower case. */
public final class Spellings {
  record Spelling(Measure measure, Pattern pattern) {}

  /** A letter of a script that puts spaces between its words. */
  static final String LETTER = "[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}]";

  private static final String DEGREES = "(?:°|deg(?:rees?|rés?)?[ _.]?|grad(?:en|os|i)?) ?";
  private static final String AREA =
      " ?(?:/ ?|per |_|-)?(?:%1$s(?:\\^|\\*\\*)?-?2|sq\\.? ?%1$s|q%1$s)";
  private static final String HOURS = "(?:[ ·⋅*.-]?h(?:rs?)?|[ -]hours|-hour)";
  private static final String PER_M2 = AREA.formatted("m");

  /** A spelling that contains another comes before it. */
  static final List<Spelling> ALL =
      List.of(
          energy("kWh/m²", Dimension.IRRADIANCE, 1000, "kw-?hr?" + PER_M2),
          energy("Wh/m²", Dimension.IRRADIANCE, 1, "wh" + PER_M2),
          energy("MJ/m²", Dimension.IRRADIANCE, 1e6 / 3600, "mj" + PER_M2),
          energy("kJ/m²", Dimension.IRRADIANCE, 1e3 / 3600, "kj" + PER_M2),
          energy("J/m²", Dimension.IRRADIANCE, 1.0 / 3600, "j" + PER_M2),
          energy("J/cm²", Dimension.IRRADIANCE, 1e4 / 3600, "j" + AREA.formatted("cm")),
          rate("kW/m²", Dimension.IRRADIANCE, 1000, "kw" + PER_M2),
          rate("W/m²", Dimension.IRRADIANCE, 1, "w" + PER_M2),
          energy(
              "MWh",
              Dimension.POWER,
              1,
              "mw" + HOURS + "(?:_?th)?|megawatt[ -]?(?:hours?|stunden?)|мвт[ ·*.]?ч|兆瓦[时時]"),
          energy(
              "kWh",
              Dimension.POWER,
              1e-3,
              "kw" + HOURS + "(?:_?th)?|kilowatt[ -]?(?:hours?|stunden?)|квт[ ·*.]?ч|千瓦[时時]"),
          energy("GWh", Dimension.POWER, 1e3, "gw" + HOURS + "|gigawatt[ -]?hours?"),
          rate("MW", Dimension.POWER, 1, "mw(?:_?th|el?|med|ac|dc)?|megawatts?|мвт|(?:兆|百萬)瓦"),
          rate("kW", Dimension.POWER, 1e-3, "kw(?:_?th|el?|ac|dc)?|kilowatts?|квт|(?:千瓦|瓩)"),
          rate("GW", Dimension.POWER, 1e3, "gw|gigawatts?"),
          energy("GJ", Dimension.POWER, 1 / 3.6, "gj"),
          energy("Wh", Dimension.POWER, 1e-6, "wh|watt[ _-]?hours?"),
          rate("W", Dimension.POWER, 1e-6, "watts?|" + letter("w")),
          rate(
              "km/h",
              Dimension.SPEED,
              1 / 3.6,
              "km ?[/_ ]? ?hr?(?:-1)?|km/u|km/t|kph|kmph|kilomet(?:er|re)s per hour"),
          rate("mph", Dimension.SPEED, 0.44704, "mph|mi/h|mp/h|miles per hour"),
          rate("knots", Dimension.SPEED, 1852.0 / 3600, "knots?|knoten|kts?|kn"),
          rate(
              "m/s",
              Dimension.SPEED,
              1,
              "m ?/ ?s(?:ec)?|m[ .]?s(?:\\^|\\*\\*)?-1|m_s(?:-1)?|mps|ms|met(?:er|re)s? per second"),
          degrees(
              "°C", 1, 0, "(?:" + DEGREES + ")?celsius|(?:o ?|" + DEGREES + ")c|" + letter("c")),
          degrees(
              "°F",
              5.0 / 9,
              32,
              "(?:" + DEGREES + ")?fahrenheit|(?:o(?=f[)\\]])|" + DEGREES + ")f|" + letter("f")),
          degrees("K", 1, 273.15, "(?:" + DEGREES + ")?kelvin|" + DEGREES + "k|" + letter("k")));

  private Spellings() {}

  public static List<String> names(Dimension dimension) {
    return ALL.stream()
        .map(Spelling::measure)
        .filter(measure -> measure.dimension() == dimension)
        .map(Measure::name)
        .toList();
  }

  /**
   * A single letter is a unit only alone, in brackets, or after "_", ", ", "in" or "unit:" at the
   * end.
   */
  private static String letter(String unit) {
    return "(?<=^|[(\\[_]|, |\\bin |(?:^|[(\\[x]|: )(?:10{1,6}|0[.,]0?1) |(?:"
        + MeasureText.LABEL
        + ")[:=] )"
        + unit
        + "(?=$|[)\\]])";
  }

  private static Spelling rate(String name, Dimension dimension, double factor, String pattern) {
    return spelled(new Measure(name, dimension, factor, 0, false), pattern);
  }

  private static Spelling energy(String name, Dimension dimension, double factor, String pattern) {
    return spelled(new Measure(name, dimension, factor, 0, true), pattern);
  }

  private static Spelling degrees(String name, double factor, double zero, String pattern) {
    return spelled(new Measure(name, Dimension.TEMPERATURE, factor, zero, false), pattern);
  }

  private static Spelling spelled(Measure measure, String pattern) {
    // After a slash it is the unit of a price, as in EUR/MWh.
    return new Spelling(
        measure,
        Pattern.compile(
            "(?:(?=[°\\p{IsHan}])|(?<!" + LETTER + "|\\S/))(?:" + pattern + ")(?!" + LETTER + ")"));
  }
}
