package dev.rampline.app.feed.publish;

import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.model.internal.Words;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/**
 * Prints feeds as hourly {@code time,kind,source,value} rows, which the reader reads back. Not API.
 */
public final class LongForm {
  private static final Pattern FORMULA = Pattern.compile("^[=+@-]");

  private LongForm() {}

  public static void print(List<TimeSeries> feeds, PrintWriter out) {
    out.print("time,kind,source,value\n");
    for (TimeSeries feed : feeds) {
      String source = Words.printable(Objects.requireNonNullElse(feed.source(), ""));
      // The apostrophe keeps a spreadsheet from running an id as a formula.
      String label =
          ","
              + CSVFormat.DEFAULT.format(
                  QuantityNames.name(feed.quantity()), FORMULA.matcher(source).replaceFirst("'$0"))
              + ",";
      feed.forEachMean(
          feed.midnight(),
          Duration.ofHours(1),
          (time, value) -> out.print(time + label + Words.number(value) + "\n"));
    }
  }
}
