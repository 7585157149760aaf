package dev.rampline.app.feed;

import dev.rampline.rolling.Quantity;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file; null leaves a matter to the file. Not API.
 *
 * @param where by column name, the texts of which a row must hold one there to be read
 */
public record FeedHints(
    @Nullable Quantity kind,
    @Nullable String source,
    @Nullable String column,
    Map<String, List<String>> where,
    @Nullable String sheet,
    @Nullable ZoneId zone,
    @Nullable Side stamp,
    @Nullable DateOrder dateOrder,
    @Nullable String unit,
    @Nullable DecimalMark decimal,
    @Nullable Charset encoding,
    @Nullable Meter meter) {

  /** Which side of its step a time stamp marks. */
  public enum Side {
    START,
    END
  }

  /** The order of day, month and year in a date like 01/02/03. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  /** The mark before a number's decimals; the other one groups thousands. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** Whether a meter's values are its running total, or the energy of each step. */
  public enum Meter {
    CUMULATIVE,
    INTERVAL
  }

  public FeedHints withQuantity(Quantity newKind, @Nullable String newSource) {
    return new FeedHints(
        newKind, newSource, column, where, sheet, zone, stamp, dateOrder, unit, decimal, encoding,
        meter);
  }

  public FeedHints withColumn(String newColumn) {
    return new FeedHints(
        kind, source, newColumn, where, sheet, zone, stamp, dateOrder, unit, decimal, encoding,
        meter);
  }
}
