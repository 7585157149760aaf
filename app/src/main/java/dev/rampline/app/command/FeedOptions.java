package dev.rampline.app.command;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.time.Zones;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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
      description =
          "Read only these rows, in a file that stacks several areas. Twice on one column means either.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, or the list in a JSON file, if there are several.")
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

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description =
          "The encoding of a text file, if it is not recognised: Shift_JIS, GBK, windows-1251.")
  private @Nullable Charset encoding;

  @Option(
      names = "--meter",
      paramLabel = "cumulative|interval",
      description = "Whether energy is a meter's running total, or the amount of each step.")
  private FeedHints.@Nullable Meter meter;

  /** The flags, for a file of one kind; a null kind reads every kind of a long-form file. */
  public FeedHints hints(@Nullable Quantity kind, @Nullable String source) {
    return new FeedHints(
        kind,
        source,
        column,
        conditions(),
        sheet,
        zone,
        stamp,
        dateOrder,
        unit,
        decimal,
        encoding,
        meter);
  }

  public @Nullable ZoneId zone() {
    return zone;
  }

  private Map<String, List<String>> conditions() {
    Map<String, List<String>> byColumn = new LinkedHashMap<>();
    for (String condition : where) {
      String[] sides = condition.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException("--where " + Words.quoted(condition) + " must be COLUMN=TEXT");
      }
      byColumn.computeIfAbsent(sides[0], name -> new ArrayList<>()).add(sides[1]);
    }
    return byColumn;
  }

  static final class EncodingConverter implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String text) {
      try {
        // To Java, cp932 and cp949 are IBM's code pages, where users mean those of Windows.
        return Charset.forName(text.replaceFirst("(?i)^cp(?=9(32|36|49|50)$)", "windows-"));
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            Words.quoted(text)
                + " is not an encoding; write it like UTF-8, Shift_JIS, GBK or windows-1251");
      }
    }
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
