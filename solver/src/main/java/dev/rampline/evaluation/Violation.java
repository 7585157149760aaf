package dev.rampline.evaluation;

import dev.rampline.model.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A broken limit.
 *
 * @param interval counted from 1
 * @param unit a unit's id or a budget's; null where the limit is the whole system's
 * @param what the limit and the side it is broken on, such as "power above its maximum"
 * @param amount how far past the limit, in {@code measure}
 * @param measure such as "MW"; empty for water, whose unit is the case's own
 * @param soft whether a schedule may be published with it, as a shortfall
 */
public record Violation(
    int interval, @Nullable String unit, String what, double amount, String measure, boolean soft) {
  /** One line, such as "interval 3: G1: power above its maximum by 5 MW". */
  public String describe() {
    String size =
        amount == 0 ? "" : (unit == null ? " of " : " by ") + Words.measured(amount, measure);
    return "interval " + interval + ": " + (unit == null ? "" : unit + ": ") + what + size;
  }
}
