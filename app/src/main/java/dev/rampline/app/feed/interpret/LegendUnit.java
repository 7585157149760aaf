package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableLegend;
import dev.rampline.app.feed.table.TimeCells;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.MeasureText;
import dev.rampline.app.feed.words.Names;
import dev.rampline.app.feed.words.PriceUnitText;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.app.feed.words.ValueCell;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the unit of a column of values in the text above its table. */
final class LegendUnit {
  private static final Pattern LABELLED =
      Pattern.compile("(?i)(?<![a-z])(" + MeasureText.LABEL + ")(?![a-z])");

  private static final Pattern VALUES =
      Pattern.compile("(?i)\\b(values|figures|data|werte|angaben|valeurs|valores)\\b");

  /** What tells a unit from an abbreviation, such as the state MS or the country KW. */
  private static final Pattern CUE =
      Pattern.compile(
          "(?i:\\b(in|en|em|i|в) )|[(\\[/°]|\\b(kWh?|[MG]Wh|MW)\\b|(?i:watt|knot|kelvin|fahrenheit|celsius|mph)");

  /**
   * A figure about the site, like "Capacity (kW): 5" or "peak of 3.2 MW", has a unit of its own.
   */
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?i)(?:(?:[kmg]wh?|_ms)[:=]|[)\\]][:= ])[: ]*-?\\d[\\d.,]*(?:e-?\\d+)?$|\\bkw ?\\d\\d?\\b|capacity|\\brated\\b|installed|nennleistung");

  private LegendUnit() {}

  /** What is said of the column itself comes before what is said of all; null if neither is. */
  static @Nullable Measure of(Quantity kind, TableColumn column, Layout layout) {
    TableLegend legend = TableLegend.of(layout);
    List<TableColumn> own = List.of(column);
    Measure measure = only(kind, legend.about(own, LegendUnit::statesUnit));
    if (measure == null) {
      measure =
          only(
              kind,
              legend.linesStartingWith(column).stream().filter(LegendUnit::statesUnit).toList());
    }
    if (measure != null) {
      return measure;
    }
    return only(
        kind,
        legend.aboutAll(other -> holdsValues(other, layout), LegendUnit::statesUnit).stream()
            .filter(clause -> fits(kind, clause))
            .toList());
  }

  static boolean isLabelled(String clause) {
    return LABELLED.matcher(clause).find();
  }

  static boolean holdsValues(TableColumn column, Layout layout) {
    return !TimeCells.isNamedForTime(column)
        && layout.cells(column).stream().anyMatch(ValueCell::holdsNumber);
  }

  private static boolean statesUnit(String clause) {
    MeasureText text = MeasureText.read(clause);
    return text.statesUnit()
        && !text.isFigure()
        && !PriceUnitText.hasRate(clause)
        && !FIGURE.matcher(Names.plain(clause)).find();
  }

  /** Whether a clause that names no column can be meant for this quantity. */
  private static boolean fits(Quantity kind, String clause) {
    Matcher label = LABELLED.matcher(clause);
    boolean named = QuantityProfile.of(kind).isNamedIn(clause);
    // An unknown unit has no dimension to tell whose it is, so it must be plainly meant for these.
    return Measure.in(clause) == null
        ? label.lookingAt()
            || ((named || VALUES.matcher(clause).find()) && CUE.matcher(clause).find())
        : named || label.find() || CUE.matcher(clause).find();
  }

  private static @Nullable Measure only(Quantity kind, List<String> clauses) {
    QuantityProfile profile = QuantityProfile.of(kind);
    Measure found = null;
    for (String clause : clauses) {
      MeasureText text = MeasureText.read(clause);
      Measure measure = text.measure();
      // One clause may give the units of several quantities.
      while (measure != null && !profile.canBeIn(measure)) {
        text = MeasureText.read(text.rest());
        measure = text.isFigure() ? null : text.measure();
      }
      if (measure == null && Measure.in(clause) != null) {
        continue;
      }
      if (measure == null || text.unclear() != null) {
        throw new BadInputException(
            "the text above the table says "
                + Words.quoted(clause)
                + ", which is not a known unit of "
                + QuantityNames.name(kind)
                + "; give --unit");
      }
      if (found != null && !found.equals(measure)) {
        throw new BadInputException(
            "the lines above the table name both "
                + found.name()
                + " and "
                + measure.name()
                + "; give --unit");
      }
      found = measure;
    }
    return found;
  }
}
