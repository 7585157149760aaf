package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.app.feed.words.QuantityProfile.Trait;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import org.jspecify.annotations.Nullable;

/** The rows of one quantity and one source, gathered as a table is read. */
final class Channel {
  private final Quantity kind;
  private final QuantityProfile profile;
  private final @Nullable String source;
  private final PackedReadings readings;
  private final ChannelUnit unit;

  Channel(Quantity kind, @Nullable String source, ChannelUnit unit, PackedReadings readings) {
    this.readings = readings;
    this.kind = kind;
    this.profile = QuantityProfile.of(kind);
    this.source = source;
    this.unit = unit;
  }

  Quantity kind() {
    return kind;
  }

  @Nullable String source() {
    return source;
  }

  PackedReadings readings() {
    return readings;
  }

  ChannelUnit unit() {
    return unit;
  }

  /** A reading's value in the unit that is published, refused if the quantity cannot take it. */
  double checked(Reading reading, double value) {
    if (value < profile.possible().min() || value > profile.possible().max()) {
      throw reading.fault(
          Words.number(value)
              + " "
              + profile.measure().name()
              + " is not a possible "
              + QuantityNames.name(kind)
              + "; check the value, --column and --unit");
    }
    // Adding 0 turns -0.0 into 0.0.
    return profile.has(Trait.NEGATIVE_MEANS_ZERO) ? Math.max(0, value) : value + 0.0;
  }

  String label() {
    return QuantityNames.name(kind) + (source == null ? "" : " of " + source);
  }
}
