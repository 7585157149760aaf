package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.Names;
import dev.rampline.app.feed.words.PriceUnitText;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.app.feed.words.QuantityProfile.Trait;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles the unit of a column of values other than prices. */
final class MeasureChoice implements ChannelUnit {
  static final Pattern UNIT_COLUMN = Pattern.compile("(value )?(units?|einheit|unite)");

  /** Brackets that hold a unit of some kind: a ratio, a wattage, or another script. */
  private static final Pattern UNIT_LIKE =
      Pattern.compile(
          "(?i)[(\\[](\\S{1,6} ?/ ?(s|h|d|day|min|[mk]wh?)|%|\\S{0,4}[kmgt]wh?|[km]va?r?|bft|beaufort|[^\\p{ASCII}]+)[)\\]]");

  private static final Pattern UNIT_LINE =
      Pattern.compile("(?i)\\bunits?\\b|einheit|\\bin [kmg]wh?\\b|[(\\[][kmg]wh?[)\\]]");

  private final Quantity kind;
  private final QuantityProfile profile;
  private final boolean longForm;
  private @Nullable Measure measure;
  private String unitText = "";

  MeasureChoice(
      Quantity kind, TableColumn column, Layout layout, FeedHints hints, boolean longForm) {
    this.kind = kind;
    this.longForm = longForm;
    profile = QuantityProfile.of(kind);
    measure = ofColumn(kind, column, layout, hints);
  }

  @Override
  public void state(TableRow row, String text) {
    if (text.isEmpty() || text.equals(unitText) || profile.has(Trait.CASE_VOLUME)) {
      return;
    }
    Measure stated = stated(kind, text, "line " + row.line());
    if (measure != null && !measure.equals(stated)) {
      throw row.fault("the unit changes from " + measure.name() + " to " + stated.name());
    }
    measure = stated;
    unitText = text;
  }

  @Override
  public Measure measure() {
    return measure == null ? profile.measure() : measure;
  }

  @Override
  public String description() {
    boolean assumed = measure == null && !profile.has(Trait.CASE_VOLUME) && !longForm;
    return measure().name()
        + (measure().perStep() ? " per step" : "")
        + (assumed ? " (assumed; --unit changes it)" : "");
  }

  /** The unit from {@code --unit} or the file; null if neither states one. */
  private static @Nullable Measure ofColumn(
      Quantity kind, TableColumn column, Layout layout, FeedHints hints) {
    if (hints.unit() != null) {
      return stated(kind, hints.unit(), "--unit");
    }
    QuantityProfile profile = QuantityProfile.of(kind);
    if (profile.has(Trait.CASE_VOLUME)) {
      return null;
    }
    if (PriceUnitText.hasRate(column.title())) {
      throw new BadInputException(
          "column "
              + column.quoted()
              + " holds a price, not "
              + QuantityNames.name(kind)
              + "; pick another with --column, or give --unit");
    }
    Measure measure = column.measure();
    Matcher other = UNIT_LIKE.matcher(column.title());
    if (measure == null ? other.find() : !profile.canBeIn(measure)) {
      throw new BadInputException(
          "column "
              + column.quoted()
              + " is in "
              + (measure == null ? other.group(1) : measure.name())
              + ", which is not a known unit of "
              + QuantityNames.name(kind)
              + "; pick another with --column, or give --unit");
    }
    return measure != null ? measure : inPreamble(profile, column, layout);
  }

  /** The unit that a text must name. */
  private static Measure stated(Quantity kind, String text, String place) {
    QuantityProfile profile = QuantityProfile.of(kind);
    if (profile.has(Trait.CASE_VOLUME)) {
      throw new BadInputException(
          place
              + ": "
              + QuantityNames.name(kind)
              + " is in the case's own volume per hour, and is not converted");
    }
    Measure measure = Measure.in(text);
    if (measure == null || !profile.canBeIn(measure) || PriceUnitText.hasRate(text)) {
      throw new BadInputException(
          place
              + ": "
              + Words.quoted(text)
              + " is not a unit of "
              + QuantityNames.name(kind)
              + "; known are "
              + Words.listed(Measure.names(profile.measure().dimension())));
    }
    return measure;
  }

  /** A legend line that starts with the column's name comes before a general one. */
  private static @Nullable Measure inPreamble(
      QuantityProfile profile, TableColumn column, Layout layout) {
    List<String> lines =
        layout.preamble().stream().map(row -> String.join(", ", row.texts())).toList();
    Pattern legend =
        Pattern.compile("(\\d+ )?" + Pattern.quote(Names.words(column.name())) + " .*");
    Stream<String> clauses =
        lines.stream()
            .flatMap(line -> Stream.concat(Stream.of(line), Arrays.stream(line.split(", "))));
    List<Stream<String>> byRelevance =
        List.of(
            clauses.filter(text -> legend.matcher(Names.words(text)).matches()),
            lines.stream().filter(line -> UNIT_LINE.matcher(line).find()));
    for (Stream<String> relevant : byRelevance) {
      List<Measure> found =
          relevant
              .map(Measure::in)
              .filter(measure -> measure != null && profile.canBeIn(measure))
              .distinct()
              .toList();
      if (found.size() > 1) {
        throw new BadInputException(
            "the lines above the table name both "
                + found.get(0).name()
                + " and "
                + found.get(1).name()
                + "; give --unit");
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    return null;
  }
}
