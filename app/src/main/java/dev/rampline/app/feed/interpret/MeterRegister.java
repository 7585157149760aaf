package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints.DecimalMark;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.model.BadInputException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Recognises a meter's running total, which would pass for a huge energy in every step. */
final class MeterRegister {
  private static final Pattern NAMED =
      Pattern.compile(
          "[ck]umul|register|counter|lifetime|(zahler|zaehler|meter) ?stand|meter read|\\bindex\\b|\\b[12] 8 \\d\\b|積算|累[計计]|누적");

  private static final Pattern ENERGY = Pattern.compile("energ|meter|zahler|reading");

  /** With fewer rises than this, a series that never falls shows nothing. */
  private static final int FEW_RISES = 3;

  private static final int SOME_RISES = 5;

  /** Energy per step seldom rises this often without a fall. */
  private static final int MANY_RISES = 8;

  /**
   * In seconds: longer than a morning's ramp; and where the values may be a power, than two days.
   */
  private static final int LONG_RISE = 8 * TimeOfDay.HOUR;

  private static final int LONG_RISE_OF_A_POWER = 2 * TimeOfDay.DAY;

  /** A value this many times its mean rise is a total of many steps. */
  private static final int FAR_ABOVE_ITS_RISE = 1000;

  /** The same, where some rises of an energy back it up. */
  private static final int WELL_ABOVE_ITS_RISE = 100;

  /** A fall to under this share is a counter that starts again, as a daily one does. */
  private static final double RESTART_SHARE = 0.1;

  /** A fall by less than this share is a corrected reading. */
  private static final double GLITCH_SHARE = 0.001;

  private int rises;
  private int restarts;
  private boolean falls;
  private double risen;
  private double first = Double.NaN;

  MeterRegister(PlacedReadings placed, DecimalMark decimal) {
    double last = Double.NaN;
    for (int i = 0; i < placed.size() && !falls; i++) {
      double value = placed.reading(i).value(decimal);
      if (value > last) {
        rises++;
        risen += value - last;
      } else if (value < last) {
        restarts++;
        falls = value < 0 || (value > RESTART_SHARE * last && last - value > GLITCH_SHARE * last);
      }
      last = Double.isNaN(value) ? last : value;
      first = Double.isNaN(first) ? value : first;
    }
  }

  /**
   * Refuses values that are very likely a running total, and warns of those that may be.
   *
   * @param isEnergy whether the unit is known to be one of energy
   */
  void check(TableColumn column, boolean isEnergy, long spanSeconds, Consumer<String> notes) {
    boolean named = column.mentions(NAMED);
    if (falls || rises < MANY_RISES * restarts || rises == 0) {
      return;
    }
    String doubt =
        "column "
            + column.quoted()
            + " only rises, like a meter's cumulative register;"
            + " give --meter cumulative to take its differences, or --meter interval if each value is for its own step";
    double stepsAccrued = first / (risen / rises);
    boolean likeEnergy = isEnergy || first > risen || column.mentions(ENERGY);
    boolean sustained =
        rises >= MANY_RISES && spanSeconds >= (likeEnergy ? LONG_RISE : LONG_RISE_OF_A_POWER);
    boolean high =
        (rises >= (isEnergy ? 2 : FEW_RISES) && stepsAccrued > FAR_ABOVE_ITS_RISE)
            || (isEnergy && rises >= SOME_RISES && stepsAccrued > WELL_ABOVE_ITS_RISE);
    if (named || sustained || high) {
      throw new BadInputException(doubt);
    }
    if (rises >= (isEnergy ? FEW_RISES : MANY_RISES)) {
      notes.accept("warning: " + doubt);
    }
  }
}
