package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.PriceBasis;
import dev.rampline.app.feed.words.PriceUnit;
import dev.rampline.app.feed.words.PriceUnitText;
import dev.rampline.app.feed.words.PriceWords;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.app.feed.words.ValueCell;
import dev.rampline.rolling.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells columns of prices from the rest, and those of imports, exports and fuel apart. */
final class PriceColumns {
  private PriceColumns() {}

  static boolean isPrice(TableColumn column, Layout layout) {
    if (isInMoney(column, layout)) {
      return true;
    }
    Measure measure = column.measure();
    if (measure != null) {
      // "Price (kWh)" is one, but "Tariff 1 (kWh)" and "Load in price area 1 (MWh)" are not.
      return measure.perStep() && column.mentions(PriceWords.PRICE) && !namesOtherQuantity(column);
    }
    return column.mentions(PriceWords.PRICE)
        || ((column.mentions(PriceWords.PERHAPS_PRICE) || PriceUnitText.hasMoney(column.title()))
            && !namesOtherQuantity(column));
  }

  /** Whether its title has a unit like EUR/MWh, or its cells have a currency. */
  static boolean isInMoney(TableColumn column, Layout layout) {
    return PriceUnitText.hasRate(column.title())
        || layout.cells(column).stream()
            .map(cell -> ValueCell.of(cell).unit())
            .distinct()
            .anyMatch(unit -> !unit.isEmpty() && !Measure.isUnit(unit));
  }

  /** Those that are not named for another kind of price. */
  static List<TableColumn> possible(Quantity kind, List<TableColumn> prices) {
    return prices.stream().filter(column -> !isOtherMoney(column) && canBe(kind, column)).toList();
  }

  /** Those named for this kind of price; failing that, any. */
  static List<TableColumn> likeliest(Quantity kind, List<TableColumn> possible) {
    List<TableColumn> named = possible.stream().filter(column -> names(kind, column)).toList();
    return named.isEmpty() ? possible : named;
  }

  private static boolean canBe(Quantity kind, TableColumn column) {
    if (kind == Quantity.FUEL_PRICE) {
      return isFuel(column)
          || !(column.mentions(PriceWords.ELECTRICITY)
              || column.mentions(PriceWords.IMPORT)
              || column.mentions(PriceWords.EXPORT));
    }
    Quantity opposite =
        kind == Quantity.IMPORT_PRICE ? Quantity.EXPORT_PRICE : Quantity.IMPORT_PRICE;
    return !isFuel(column) && (names(kind, column) || !names(opposite, column));
  }

  private static boolean names(Quantity kind, TableColumn column) {
    if (kind == Quantity.FUEL_PRICE) {
      return isFuel(column);
    }
    Pattern words = kind == Quantity.IMPORT_PRICE ? PriceWords.IMPORT : PriceWords.EXPORT;
    return column.mentions(words);
  }

  private static boolean isFuel(TableColumn column) {
    PriceBasis basis = basis(column);
    return (basis != null && basis.isOnlyForFuel() && basis != PriceBasis.UNIT)
        || (column.mentions(PriceWords.FUEL) && !column.mentions(PriceWords.ELECTRICITY));
  }

  private static boolean isOtherMoney(TableColumn column) {
    return column.mentions(PriceWords.OTHER_PRICE)
        || (column.mentions(PriceWords.SUM)
            && !column.mentions(PriceWords.PRICE)
            && basis(column) == null);
  }

  private static @Nullable PriceBasis basis(TableColumn column) {
    PriceUnit unit = PriceUnitText.read(column.title());
    return unit == null ? null : unit.basis();
  }

  private static boolean namesOtherQuantity(TableColumn column) {
    return Arrays.stream(Quantity.values())
        .filter(other -> !other.input().isPrice())
        .anyMatch(other -> QuantityProfile.of(other).isNamedIn(column.title()));
  }
}
