package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints.DecimalMark;
import dev.rampline.app.feed.time.Day;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.model.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One row's time and value, as written.
 *
 * @param written NaN for a gap
 * @param doubtfulMark the mark of a value like 1,234, which was read as decimal but may not be
 */
record Reading(
    int line, Day day, TimeOfDay clock, double written, @Nullable DecimalMark doubtfulMark) {
  boolean isGap() {
    return Double.isNaN(written);
  }

  double value(DecimalMark decimal) {
    return doubtfulMark == null || doubtfulMark == decimal ? written : Math.rint(written * 1000);
  }

  BadInputException fault(String problem) {
    return new BadInputException("line " + line + ": " + problem);
  }
}
