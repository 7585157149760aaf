package dev.rampline.app.feed.words;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of the quantities in flags, messages and the long form. */
public final class QuantityNames {

  private QuantityNames() {}

  /** Every quantity's name, as a flag's help and completion take them. */
  public static final class All implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names().iterator();
    }
  }

  /** The quantity that a text like windSpeed or wind-speed names. */
  public static Quantity parse(String text) {
    Quantity kind = find(text);
    if (kind == null) {

      throw new BadInputException("unknown kind " + Words.quoted(text) + Words.hint(text, names()));
    }
    return kind;
  }

  /** The name in case files and in the long form, such as {@code windSpeed}. */
  public static String name(Quantity kind) {
    return kind.input().field();
  }

  public static @Nullable Quantity find(String text) {
    String key = Names.key(text);
    return Arrays.stream(Quantity.values())
        .filter(kind -> Names.key(kind.label()).equals(key))
        .findFirst()
        .orElse(null);
  }

  private static List<String> names() {
    return Arrays.stream(Quantity.values()).map(QuantityNames::name).toList();
  }
}
