package dev.rampline.model.kinds;

import dev.rampline.model.Commitment;
import dev.rampline.model.CostCurve;
import org.jspecify.annotations.Nullable;

/**
 * What the units' records have gained since their first release. It is their last component and no
 * API, so a new field goes here and changes no public constructor. Each record reads and checks
 * those that it has.
 */
public record UnitExtras(
    @Nullable Commitment commitment,
    @Nullable CostCurve costCurve,
    double maxReserveMw,
    double lossPerHour,
    double finalValue) {
  public static final UnitExtras NONE = new UnitExtras(null, null, 0, 0, 0);

  public UnitExtras withCommitment(@Nullable Commitment value) {
    return new UnitExtras(value, costCurve, maxReserveMw, lossPerHour, finalValue);
  }

  public UnitExtras withCostCurve(@Nullable CostCurve value) {
    return new UnitExtras(commitment, value, maxReserveMw, lossPerHour, finalValue);
  }

  public UnitExtras withMaxReserveMw(double value) {
    return new UnitExtras(commitment, costCurve, value, lossPerHour, finalValue);
  }

  public UnitExtras withLossPerHour(double value) {
    return new UnitExtras(commitment, costCurve, maxReserveMw, value, finalValue);
  }

  public UnitExtras withFinalValue(double value) {
    return new UnitExtras(commitment, costCurve, maxReserveMw, lossPerHour, value);
  }
}
