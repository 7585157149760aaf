package dev.rampline.app.feed.words;

import dev.rampline.app.feed.words.Measure.Dimension;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * As much of a price's unit as has been stated. A file may give it in parts, such as "per kWh" in a
 * title and "€" in each cell.
 */
public record PriceUnit(@Nullable Money money, @Nullable PriceBasis basis) {
  public static final PriceUnit UNSTATED = new PriceUnit(null, null);

  public boolean isWhole() {
    return money != null && basis != null;
  }

  public boolean isInHundredths() {
    return money != null && money.hundredths();
  }

  /** What the two state together; null if they contradict each other. */
  public @Nullable PriceUnit and(PriceUnit other) {
    if ((money != null && other.money != null && !money.agreesWith(other.money))
        || (basis != null && other.basis != null && basis != other.basis)) {
      return null;
    }
    return new PriceUnit(money != null ? money : other.money, basis != null ? basis : other.basis);
  }

  public String name() {
    if (basis == null) {
      return money == null ? "no unit" : money.name();
    }
    return (money == null ? "money per " : money.name() + "/") + basis.label();
  }

  /** Converts to whole money, per the published form of its basis. */
  public Measure measure() {
    double amounts = Objects.requireNonNullElse(basis, PriceBasis.UNIT).inPublished();
    return new Measure(name(), Dimension.PRICE, amounts / (isInHundredths() ? 100 : 1), 0, false);
  }
}
