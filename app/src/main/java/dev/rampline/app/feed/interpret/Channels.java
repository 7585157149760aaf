package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.Names;
import dev.rampline.app.feed.words.PriceUnitText;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.app.feed.words.ValueCell;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts a table's rows by quantity and source: one channel for a wide table, many for a long. */
final class Channels {
  private static final Pattern KIND = Pattern.compile("kind");
  private static final Pattern SOURCE = Pattern.compile("source");
  private static final Pattern VALUE = Pattern.compile("value");

  private final Layout layout;
  private final FeedHints hints;
  private final @Nullable TableColumn kindColumn;
  private final @Nullable TableColumn sourceColumn;
  private final @Nullable TableColumn unitColumn;
  private final TableColumn valueColumn;
  private final Map<TableColumn, String> wanted = new LinkedHashMap<>();
  private final Map<String, Quantity> kindsByText = new HashMap<>();
  private final Map<Key, Channel> channels = new LinkedHashMap<>();

  private record Key(Quantity kind, @Nullable String source) {}

  Channels(Layout layout, Set<TableColumn> times, FeedHints hints) {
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
      valueColumn = ValueColumn.choose(hints.kind(), layout, times, hints);
    } else {
      throw new BadInputException(
          "is not in the form time,kind,source,value, so say what it holds with --kind");
    }
    TableColumn units = layout.column(MeasureChoice.UNIT_COLUMN);
    unitColumn =
        units != null && layout.cells(units).stream().anyMatch(this::isUnitOfValues) ? units : null;
    hints
        .where()
        .forEach(
            (name, text) ->
                wanted.put(
                    TableColumn.named("--where", name, layout.columns()), Names.plain(text)));
  }

  TableColumn valueColumn() {
    return valueColumn;
  }

  boolean isLongForm() {
    return kindColumn != null;
  }

  /** The channel that a row belongs to, or null if the row is not wanted. */
  @Nullable Channel of(TableRow row) {
    for (Map.Entry<TableColumn, String> condition : wanted.entrySet()) {
      if (!condition.getKey().cell(row).equalsIgnoreCase(condition.getValue())) {
        return null;
      }
    }
    Key key = keyOf(row);
    if (key == null) {
      return null;
    }
    Channel channel = channels.computeIfAbsent(key, this::open);
    if (hints.unit() == null) {
      channel.unit().state(row, unitColumn == null ? "" : unitColumn.cell(row));
      channel.unit().state(row, ValueCell.of(valueColumn.cell(row)).unit());
    }
    return channel;
  }

  /** The channels that have a value. */
  List<Channel> all() {
    if (channels.isEmpty()) {
      throw new BadInputException(
          wanted.isEmpty()
              ? "no row is of that kind and source"
              : "no row matches --where; " + choices());
    }
    List<Channel> all =
        channels.values().stream()
            .filter(channel -> !channel.readings().stream().allMatch(Reading::isGap))
            .toList();
    if (all.isEmpty()) {
      throw new BadInputException("column " + valueColumn.quoted() + " has no values");
    }
    return all;
  }

  /** In a table of loads and prices, one column of units speaks of only one of them. */
  private boolean isUnitOfValues(String text) {
    Quantity kind = hints.kind();
    boolean money = PriceUnitText.hasMoney(text);
    if (kind == null || valueColumn.isNamed(VALUE)) {
      return money || Measure.isUnit(text);
    }
    return kind.input().isPrice()
        ? money || (Measure.isUnit(text) && !PriceUnitText.hasRate(valueColumn.title()))
        : Measure.isUnit(text);
  }

  private String choices() {
    return wanted.keySet().stream()
        .map(
            column ->
                column.quoted()
                    + " holds "
                    + Words.listed(new LinkedHashSet<>(layout.cells(column))))
        .collect(Collectors.joining("; "));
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
    Quantity kind = key.kind();
    return new Channel(
        kind,
        key.source(),
        kind.input().isPrice()
            ? new PriceUnitChoice(kind, valueColumn, layout, hints, isLongForm())
            : new MeasureChoice(kind, valueColumn, layout, hints, isLongForm()));
  }
}
