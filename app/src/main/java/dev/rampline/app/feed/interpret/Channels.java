package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.FeedLimits;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.app.feed.words.ValueCell;
import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Quantity;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts a table's rows by quantity and source: one channel for a wide table, many for a long. */
final class Channels {
  static final Pattern KIND = Pattern.compile("kind");
  private static final Pattern SOURCE = Pattern.compile("source");
  private static final Pattern VALUE = Pattern.compile("value");

  private final Layout layout;
  private final FeedHints hints;
  private final @Nullable TableColumn kindColumn;
  private final @Nullable TableColumn sourceColumn;
  private final @Nullable TableColumn unitColumn;
  private final TableColumn valueColumn;
  private final RowFilter filter;
  private final Consumer<String> notes;
  private final PackedReadings template = new PackedReadings();
  private final Map<String, Quantity> kindsByText = new HashMap<>();
  private final Map<Key, Channel> channels = new LinkedHashMap<>();

  private record Key(Quantity kind, @Nullable String source) {}

  Channels(Layout layout, Set<TableColumn> times, FeedHints hints, Consumer<String> notes) {
    this.notes = notes;
    this.layout = layout;
    this.hints = hints;
    TableColumn kinds = layout.column(KIND);
    TableColumn values = layout.column(VALUE);
    if (kinds != null
        && values != null
        && layout.cells(kinds).stream().anyMatch(cell -> QuantityNames.find(cell) != null)) {
      kindColumn = kinds;
      sourceColumn = layout.column(SOURCE);
      valueColumn = values;
    } else if (hints.kind() != null) {
      kindColumn = null;
      sourceColumn = null;
      valueColumn = ValueColumn.choose(hints.kind(), layout, times, hints, notes);
    } else {
      throw new BadInputException(
          "is not in the form time,kind,source,value, so say what it holds with --kind");
    }
    unitColumn = hints.unit() == null ? UnitColumn.of(valueColumn, layout, hints) : null;
    filter = new RowFilter(layout, hints.where());
  }

  /** Every column that is read, but for those of time. */
  List<TableColumn> columns() {
    return Stream.concat(
            filter.columns().stream(),
            Stream.of(
                valueColumn,
                kindColumn,
                sourceColumn,
                unitColumn,
                layout.column(PriceUnitChoice.CURRENCY_COLUMN)))
        .filter(Objects::nonNull)
        .toList();
  }

  TableColumn valueColumn() {
    return valueColumn;
  }

  boolean isLongForm() {
    return kindColumn != null;
  }

  /** The channel that a row belongs to, or null if the row is not wanted. */
  @Nullable Channel of(TableRow row) {
    Key key = filter.accepts(row) ? keyOf(row) : null;
    if (key == null) {
      return null;
    }
    Channel channel = channels.computeIfAbsent(key, this::open);
    if (hints.unit() == null) {
      String unit = unitColumn == null ? "" : unitColumn.cell(row);
      channel.unit().state(row, unit.isEmpty() || Numeral.isGap(unit) ? "" : unit);
      channel.unit().state(row, ValueCell.of(valueColumn.cell(row)).unit());
    }
    return channel;
  }

  /** The channels that have a value. */
  List<Channel> all() {
    if (channels.isEmpty()) {
      throw new BadInputException(
          filter.columns().isEmpty()
              ? "no row is of that kind and source"
              : "no row matches --where; " + filter.choices());
    }
    filter.warnOfUnseen(notes);
    List<Channel> all =
        channels.values().stream()
            .filter(channel -> !channel.readings().indices().allMatch(channel.readings()::isGap))
            .toList();
    if (all.isEmpty()) {
      throw new BadInputException("column " + valueColumn.quoted() + " has no values");
    }
    return all;
  }

  private @Nullable Key keyOf(TableRow row) {
    Quantity kind =
        kindColumn == null
            ? Objects.requireNonNull(hints.kind())
            : kindOf(row, kindColumn.cell(row));
    String named = sourceColumn == null ? "" : sourceColumn.cell(row);
    if ((hints.kind() != null && kind != hints.kind())
        || (hints.source() != null && !named.isEmpty() && !named.equals(hints.source()))) {
      return null;
    }
    return new Key(
        kind, !kind.input().isPerUnit() ? null : named.isEmpty() ? hints.source() : named);
  }

  private Quantity kindOf(TableRow row, String text) {
    try {
      return kindsByText.computeIfAbsent(text, QuantityNames::parse);
    } catch (BadInputException error) {
      throw error.within("line " + row.line());
    }
  }

  private Channel open(Key key) {
    if (channels.size() == FeedLimits.COLUMNS) {
      throw FeedLimits.past(FeedLimits.COLUMNS, "sources");
    }
    Quantity kind = key.kind();
    return new Channel(
        kind,
        key.source(),
        kind.input().isPrice()
            ? new PriceUnitChoice(kind, valueColumn, layout, hints, isLongForm())
            : new MeasureChoice(kind, valueColumn, layout, hints, isLongForm()),
        template.sibling());
  }
}
