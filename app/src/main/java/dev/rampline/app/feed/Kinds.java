package dev.rampline.app.feed;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Series;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How users and publishers name the quantities. Not API. */
public final class Kinds {
  private static final Pattern LOAD =
      Pattern.compile(
          "load|demand|consum|consomm|verbrauch|last\\b|carga|carico|forbr[uy]|verbruik|fabbisogno");
  private static final Pattern HEAT = Pattern.compile("heat|warme|waerme|mwth|chaleur");
  private static final Pattern WIND =
      Pattern.compile(
          "wind ?(sp|gesch|vel|snel)|\\b(wind|wspd|ws|ws ?\\d+ ?m?|speed|vent|viento)\\b");
  private static final Pattern SUN =
      Pattern.compile("irradia|radia|strahlung|straling|\\b(ghi|g h|sfc sw dwn|solar)\\b");
  private static final Pattern TEMPERATURE =
      Pattern.compile("temperat|dry ?bulb|\\b(temp|t ?2 ?m|tair|tamb)\\b");
  private static final Pattern INFLOW = Pattern.compile("inflow|zufluss|tilsig");
  private static final Pattern DRIVING = Pattern.compile("driving");

  /** Words of columns that stand beside a quantity without being it. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "\\b(dir|direction|gusts?|chill|dew|apparent|soil|clear ?sky|diffuse|direct|zenith|source|uncert|flag|quality|price|id|sd)\\b");

  private Kinds() {}

  /** The quantity that a text like windSpeed or wind-speed names. */
  public static Quantity parse(String text) {
    Quantity kind = find(text);
    if (kind == null) {
      List<String> names = Arrays.stream(Quantity.values()).map(Kinds::name).toList();
      throw new BadInputException("unknown kind " + Words.quoted(text) + Words.hint(text, names));
    }
    return kind;
  }

  /** The name in case files and in the long form. */
  public static String name(Quantity kind) {
    Series.Kind perUnit = kind.valueKind();
    if (perUnit != null) {
      return perUnit.fieldName();
    }
    return kind == Quantity.LOAD ? "load" : "heatDemand";
  }

  static @Nullable Quantity find(String text) {
    String key = Names.key(text);
    return Arrays.stream(Quantity.values())
        .filter(kind -> Names.key(kind.label()).equals(key))
        .findFirst()
        .orElse(null);
  }

  /** Whether a column's title speaks of this quantity. */
  static boolean isNamedIn(Quantity kind, String title) {
    String words = Names.words(title);
    return switch (kind) {
      case LOAD -> LOAD.matcher(words).find() && !HEAT.matcher(words).find();
      case HEAT_DEMAND -> HEAT.matcher(words).find();
      case WIND_SPEED -> WIND.matcher(words).find();
      case IRRADIANCE -> SUN.matcher(words).find();
      case TEMPERATURE -> TEMPERATURE.matcher(words).find();
      case INFLOW -> INFLOW.matcher(words).find();
      case DRIVING -> DRIVING.matcher(words).find();
    };
  }

  static boolean isCompanion(String title) {
    return COMPANION.matcher(Names.words(title)).find();
  }
}
