package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableLegend;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.PriceBasis;
import dev.rampline.app.feed.words.PriceUnit;
import dev.rampline.app.feed.words.PriceUnitText;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Settles a price's unit: from {@code --unit}, or from all the parts that the file states. */
final class PriceUnitChoice implements ChannelUnit {
  static final Pattern CURRENCY_COLUMN =
      Pattern.compile("(price )?(currency|wahrung|valuta|devise)( code)?");

  private final Quantity kind;
  private final boolean longForm;
  private final @Nullable TableColumn currencyColumn;
  private final Set<String> textsRead = new HashSet<>(Set.of(""));
  private PriceUnit stated = PriceUnit.UNSTATED;
  private String currency = "";

  PriceUnitChoice(
      Quantity kind, TableColumn column, Layout layout, FeedHints hints, boolean longForm) {
    this.kind = kind;
    this.longForm = longForm;
    currencyColumn = layout.column(CURRENCY_COLUMN);
    if (hints.unit() != null) {
      takeFlag(hints.unit());
      return;
    }
    take(column.title(), "column");
    if (stated.money() == null
        && column.measure() != null
        && !PriceColumns.isPrice(column, layout)) {
      throw notAUnit(column.title(), "column");
    }
    if (!stated.isWhole()) {
      takePreamble(layout);
    }
    if (stated.basis() == null) {
      takeLabelledAmount(column, layout);
    }
  }

  @Override
  public void state(TableRow row, String text) {
    if (textsRead.add(text)) {
      take(text, "line " + row.line() + ":");
    }
    String named = currencyColumn == null ? "" : currencyColumn.cell(row);
    if (currency.isEmpty()) {
      currency = named;
    } else if (!named.isEmpty() && !named.equalsIgnoreCase(currency)) {
      throw row.fault(
          "the currency changes from "
              + Words.quoted(currency)
              + " to "
              + Words.quoted(named)
              + ", and currencies are not converted; pick one with --where");
    }
  }

  @Override
  public Measure measure() {
    return settled().measure();
  }

  @Override
  public String description() {
    PriceUnit unit = settled();
    PriceBasis published = Objects.requireNonNull(unit.basis()).published();
    double factor = unit.measure().factor();
    return unit.name()
        + (factor == 1
            ? ""
            : ", multiplied by " + Words.number(factor) + " to give money per " + published.label())
        + (isFuel() && published != PriceBasis.UNIT
            ? " (the case must count this fuel in the same unit, " + published.label() + ")"
            : "");
  }

  @Override
  public void warn(Consumer<String> notes) {
    PriceUnit unit = settled();
    boolean basisGuessed = stated.basis() == null && !(longForm && unit.money() == null);
    // Nobody counts cents per MWh, but prices per anything smaller come both ways.
    boolean moneyGuessed =
        unit.money() == null && stated.basis() != null && stated.basis() != PriceBasis.MWH;
    if (basisGuessed || moneyGuessed) {
      notes.accept(
          "warning: the file does not say "
              + (basisGuessed
                  ? "what amount its prices are for"
                  : "whether its prices are in cents")
              + ", so "
              + QuantityNames.name(kind)
              + " is taken to be in "
              + (unit.money() == null ? "whole " : "")
              + unit.name()
              + "; state it with --unit, like "
              + examples());
    }
  }

  /** What is stated, with the likeliest of what is not. */
  private PriceUnit settled() {
    PriceUnit named =
        stated.money() == null && !currency.isEmpty() ? PriceUnitText.read(currency) : null;
    PriceUnit unit = named == null ? stated : Objects.requireNonNullElse(stated.and(named), stated);
    if (unit.basis() != null) {
      return unit;
    }
    if (isFuel() && unit.isInHundredths()) {
      throw new BadInputException(
          "its prices are in "
              + unit.name()
              + ", but it does not say per what; give --unit, like "
              + examples());
    }
    PriceBasis usual = unit.isInHundredths() ? PriceBasis.KWH : PriceBasis.MWH;
    return new PriceUnit(unit.money(), isFuel() ? PriceBasis.UNIT : usual);
  }

  /**
   * It must be whole: in a replay, a kWh that is meant for the load would else scale the prices.
   */
  private void takeFlag(String text) {
    PriceUnit unit = PriceUnitText.isUnit(text) ? read(text) : null;
    if (unit == null || !unit.isWhole()) {
      throw new BadInputException(
          "--unit: "
              + Words.quoted(text)
              + " is not a unit of "
              + QuantityNames.name(kind)
              + "; give the money and the amount, like "
              + examples());
    }
    stated = unit;
  }

  private void takePreamble(Layout layout) {
    for (TableRow row : layout.preamble()) {
      row.texts().stream()
          .flatMap(text -> Arrays.stream(text.split("[,;] ")))
          .filter(PriceUnitText::hasMoney)
          .forEach(
              clause ->
                  take(clause, row.line() > 0 ? "line " + row.line() + ":" : "around the list:"));
    }
  }

  /** "Unit: kWh" is the amount that a price is for only if no other values can claim it. */
  private void takeLabelledAmount(TableColumn column, Layout layout) {
    if (layout.columns().stream()
        .noneMatch(
            other ->
                !other.equals(column)
                    && LegendUnit.holdsValues(other, layout)
                    && !PriceColumns.isPrice(other, layout))) {
      TableLegend.of(layout).aboutAll(other -> false, LegendUnit::isLabelled).stream()
          .map(Measure::in)
          .filter(measure -> measure != null && measure.perStep())
          .forEach(measure -> take("per " + measure.name(), "above the table:"));
    }
  }

  private void take(String text, String place) {
    PriceUnit part = read(text);
    if (part == null) {
      throw notAUnit(text, place);
    }
    PriceUnit both = stated.and(part);
    if (both == null) {
      throw new BadInputException(
          place
              + " the unit changes from "
              + stated.name()
              + " to "
              + part.name()
              + "; if one of them holds for all, give it as --unit");
    }
    stated = both;
  }

  private @Nullable PriceUnit read(String text) {
    PriceUnit unit = PriceUnitText.read(text);
    PriceBasis basis = unit == null ? null : unit.basis();
    return basis != null && basis.isOnlyForFuel() && !isFuel() ? null : unit;
  }

  private BadInputException notAUnit(String text, String place) {
    return new BadInputException(
        place
            + " "
            + Words.quoted(text)
            + " is not in a known unit of "
            + QuantityNames.name(kind)
            + "; pick another column with --column, or give --unit, like "
            + examples());
  }

  private String examples() {
    return isFuel() ? "EUR/MWh, p/therm or EUR/unit" : "EUR/MWh, EUR/kWh or ct/kWh";
  }

  private boolean isFuel() {
    return kind == Quantity.FUEL_PRICE;
  }
}
