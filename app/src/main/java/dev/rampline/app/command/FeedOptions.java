package dev.rampline.app.command;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.time.Zones;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that settle what a data file leaves open. Not API. */
public final class FeedOptions {
  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column of values, if several fit: its name, or #N for the Nth.")
  private @Nullable String column;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=TEXT",
      description = "Read only these rows, in a file that stacks several areas.")
  private Map<String, String> where = new LinkedHashMap<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook. Default: the first with a table.")
  private @Nullable String sheet;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      converter = ZoneConverter.class,
      description = "The zone of times that state none: UTC, Europe/Berlin, -05:00.")
  private @Nullable ZoneId zone;

  @Option(
      names = "--stamp",
      paramLabel = "start|end",
      description = "Whether a time is the start or the end of its step.")
  private FeedHints.@Nullable Side stamp;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "How to read a date like 01/02/03.")
  private FeedHints.@Nullable DateOrder dateOrder;

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "The unit of the values, such as kW, MWh, km/h, K or ct/kWh.")
  private @Nullable String unit;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, for numbers like 1,234.")
  private FeedHints.@Nullable DecimalMark decimal;

  /** The flags, for a file of one kind; a null kind reads every kind of a long-form file. */
  public FeedHints hints(@Nullable Quantity kind, @Nullable String source) {
    return new FeedHints(kind, source, column, where, sheet, zone, stamp, dateOrder, unit, decimal);
  }

  public @Nullable ZoneId zone() {
    return zone;
  }

  static final class ZoneConverter implements ITypeConverter<ZoneId> {
    @Override
    public ZoneId convert(String text) {
      ZoneId zone = Zones.named(text);
      if (zone == null) {
        throw new TypeConversionException(
            Words.quoted(text) + " is not a zone; write it like UTC, Europe/Berlin or -05:00");
      }
      return zone;
    }
  }
}
