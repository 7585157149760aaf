package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.MeasureText;
import dev.rampline.app.feed.words.PriceUnitText;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.app.feed.words.QuantityProfile.Trait;
import dev.rampline.app.feed.words.Spellings;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Settles the unit of a column of values other than prices. */
final class MeasureChoice implements ChannelUnit {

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
    return measure().name() + (measure().perStep() ? " per step" : "");
  }

  @Override
  public boolean isAssumed() {
    return measure == null && !profile.has(Trait.CASE_VOLUME) && !longForm;
  }

  @Override
  public void warn(Consumer<String> notes) {
    if (isAssumed()) {
      notes.accept(
          "warning: the file states no unit, so "
              + QuantityNames.name(kind)
              + " is assumed to be in "
              + measure().name()
              + "; state it with --unit");
    }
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
    MeasureText title = column.unitText();
    Measure measure = title.measure();
    if (title.unclear() != null || (measure != null && !profile.canBeIn(measure))) {
      throw new BadInputException(
          "column "
              + column.quoted()
              + " is in "
              + (title.unclear() != null ? title.unclear() : Objects.requireNonNull(measure).name())
              + ", which is not a known unit of "
              + QuantityNames.name(kind)
              + "; pick another with --column, or give --unit");
    }
    return measure != null ? measure : LegendUnit.of(kind, column, layout);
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
    Measure measure = MeasureText.whole(text);
    if (measure == null || !profile.canBeIn(measure) || PriceUnitText.hasRate(text)) {
      throw new BadInputException(
          place
              + ": "
              + Words.quoted(text)
              + " is not a unit of "
              + QuantityNames.name(kind)
              + "; known are "
              + Words.listed(Spellings.names(profile.measure().dimension())));
    }
    return measure;
  }
}
