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

  /** Warns if the unit had to be guessed, and a wrong guess would not show in the values. */
  default void warn(Consumer<String> notes) {}
}
