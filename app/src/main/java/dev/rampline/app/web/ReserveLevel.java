package dev.rampline.app.web;

import dev.rampline.app.print.ShownPrice;
import dev.rampline.schemas.ScheduleInterval;
import org.jspecify.annotations.Nullable;

/** One interval's spinning reserve, of all units together. */
record ReserveLevel(float heldMw, float needMw, float shortMw, @Nullable Float price) {
  /** Null if the system needs none. */
  static @Nullable ReserveLevel of(ScheduleInterval interval) {
    Double needMw = interval.getReserveNeedMw();
    if (needMw == null) {
      return null;
    }
    Double price = interval.getReservePrice();
    return new ReserveLevel(
        (float) interval.getReserveMw().values().stream().mapToDouble(Double::doubleValue).sum(),
        needMw.floatValue(),
        (float) interval.getReserveShortMw(),
        price == null ? null : (float) ShownPrice.of(price));
  }
}
