package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.words.Measure;
import java.util.function.Consumer;

/** The unit of a channel's values, which is settled only once every row has had its say. */
interface ChannelUnit {
  /** Takes what a row states beside its value, perhaps nothing; all rows must agree. */
  void state(TableRow row, String text);

  Measure measure();

  /** For the line that says what was understood. */
  String description();

  /** Whether nothing states the unit, so that it is taken to be the quantity's own. */
  default boolean isAssumed() {
    return false;
  }

  /** Warns if the unit, or a part of it, had to be guessed. */
  void warn(Consumer<String> notes);
}
