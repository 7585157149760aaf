package dev.rampline.app.feed.words;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure, and how to turn it into the one that its quantity is published in.
 *
 * @param perStep whether it is an energy over each row's step, and not a rate
 */
public record Measure(
    String name, Dimension dimension, double factor, double zero, boolean perStep) {
  /** What a unit measures. */
  public enum Dimension {
    PRICE,
    POWER,
    SPEED,
    IRRADIANCE,
    TEMPERATURE,
    FLOW
  }

  private record Spelling(Measure measure, Pattern pattern) {}

  private static final double SECONDS_PER_HOUR = 3600;

  private static final String AREA =
      " ?(?:/ ?|per |_|-)?(?:%1$s(?:\\^|\\*\\*)?-?2|sq\\.? ?%1$s|q%1$s)";
  private static final String PER_M2 = AREA.formatted("m");

  /** A spelling that contains another comes before it. */
  private static final List<Spelling> SPELLINGS =
      List.of(
          energy("kWh/m²", Dimension.IRRADIANCE, 1000, "kw-?hr?" + PER_M2),
          energy("Wh/m²", Dimension.IRRADIANCE, 1, "wh" + PER_M2),
          energy("MJ/m²", Dimension.IRRADIANCE, 1e6 / 3600, "mj" + PER_M2),
          energy("kJ/m²", Dimension.IRRADIANCE, 1e3 / 3600, "kj" + PER_M2),
          energy("J/m²", Dimension.IRRADIANCE, 1.0 / 3600, "j" + PER_M2),
          energy("J/cm²", Dimension.IRRADIANCE, 1e4 / 3600, "j" + AREA.formatted("cm")),
          rate("kW/m²", Dimension.IRRADIANCE, 1000, "kw" + PER_M2),
          rate("W/m²", Dimension.IRRADIANCE, 1, "w" + PER_M2),
          rate("MW", Dimension.POWER, 1, "mw(?:h/h|_?th|el?|med)?|megawatts?(?! ?hour)|мвт"),
          rate("10 MW", Dimension.POWER, 10, "万kw"),
          rate("kW", Dimension.POWER, 1e-3, "kw(?:h/h|_?th|el?)?|kilowatts?(?! ?hour)|квт"),
          rate("GW", Dimension.POWER, 1e3, "gw(?:h/h)?|gigawatts?(?! ?hour)"),
          energy("MWh", Dimension.POWER, 1, "mwh(?:_?th)?|megawatt ?hours?"),
          energy("kWh", Dimension.POWER, 1e-3, "kwh(?:_?th)?|kilowatt ?hours?"),
          energy("GWh", Dimension.POWER, 1e3, "gwh|gigawatt ?hours?"),
          energy("GJ", Dimension.POWER, 1 / 3.6, "gj(?!/)"),
          energy("Wh", Dimension.POWER, 1e-6, "wh"),
          rate("W", Dimension.POWER, 1e-6, "watts?|" + letter("w")),
          rate("km/h", Dimension.SPEED, 1 / 3.6, "km[/_ ]?hr?(?:-1)?|kph|kmph"),
          rate("mph", Dimension.SPEED, 0.44704, "mph|mi/h|mp/h|miles per hour"),
          rate("knots", Dimension.SPEED, 1852.0 / 3600, "knots?|knoten|kts?|kn"),
          rate("m/s", Dimension.SPEED, 1, "m ?/ ?s(?:ec)?|m[ .]?s(?:\\^|\\*\\*)?-1|m_s|mps|ms"),
          degrees("°C", 1, 0, "(?:°|o|deg(?:rees?)?[ _.]?) ?c|celsius|" + letter("c")),
          degrees(
              "°F",
              5.0 / 9,
              32,
              "(?:°|o(?=f[)\\]])|deg(?:rees?)?[ _.]?) ?f|fahrenheit|" + letter("f")),
          degrees("K", 1, 273.15, "(?:°|deg(?:rees?)?[ _.]?) ?k|kelvin|" + letter("k")));

  /** A multiple, as in "0.1 m/s" or "1000 kW". */
  private static final Pattern MULTIPLE =
      Pattern.compile(
          "(?:^|[(\\[*×]|\\bin |\\bx ?)(0[.,]0?1|10{1,3}|1[,.' ]000|'?000s?|10\\^?3|thousands?|tsd\\.?)(?: of)? ?$");

  /** The unit that others of its dimension are converted to. */
  static Measure standard(String name, Dimension dimension) {
    return new Measure(name, dimension, 1, 0, false);
  }

  /** The unit named somewhere in a text, or null. */
  public static @Nullable Measure in(String text) {
    String lower = Names.lower(text);
    for (Spelling spelling : SPELLINGS) {
      Matcher unit = spelling.pattern().matcher(lower);
      if (unit.find()) {
        Matcher multiple = MULTIPLE.matcher(lower.substring(0, unit.start()));
        return multiple.find()
            ? spelling.measure().times(digits(multiple.group(1)))
            : spelling.measure();
      }
    }
    return null;
  }

  /** Whether a text is a unit and nothing else. */
  public static boolean isUnit(String text) {
    String bare = Names.lower(text).replaceAll("[()\\[\\]]", "").strip();
    return SPELLINGS.stream().anyMatch(spelling -> spelling.pattern().matcher(bare).matches());
  }

  public static List<String> names(Dimension dimension) {
    return SPELLINGS.stream()
        .map(Spelling::measure)
        .filter(measure -> measure.dimension == dimension)
        .map(Measure::name)
        .toList();
  }

  public double toStandard(double value, int stepSeconds) {
    return (value - zero) * factor * (perStep ? SECONDS_PER_HOUR / stepSeconds : 1);
  }

  private static String digits(String multiple) {
    return multiple.matches("0[.,]0?1|100?") ? multiple.replace(',', '.') : "1000";
  }

  private Measure times(String multiple) {
    double scale = Double.parseDouble(multiple);
    return new Measure(multiple + " " + name, dimension, factor * scale, zero / scale, perStep);
  }

  /** A single letter is a unit only alone, in brackets, or after "_", ", " or "in" at the end. */
  private static String letter(String unit) {
    return "(?<=^|[(\\[_]|, |\\bin )" + unit + "(?=$|[)\\]])";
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
        measure, Pattern.compile("(?:(?=°)|(?<!\\p{L}|\\S/))(?:" + pattern + ")(?!\\p{L})"));
  }
}
