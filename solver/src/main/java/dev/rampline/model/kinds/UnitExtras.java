package dev.rampline.model.kinds;

import dev.rampline.model.Commitment;
import dev.rampline.model.CostCurve;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the units' records have gained since their first release. It is their last component, so a
 * new field goes here and changes no constructor. Each record reads and checks those that it has.
 */
public final class UnitExtras {
  public static final UnitExtras NONE = new UnitExtras(null, null, 0);

  private final @Nullable Commitment commitment;
  private final @Nullable CostCurve costCurve;
  private final double maxReserveMw;

  private UnitExtras(
      @Nullable Commitment commitment, @Nullable CostCurve costCurve, double maxReserveMw) {
    this.commitment = commitment;
    this.costCurve = costCurve;
    this.maxReserveMw = maxReserveMw;
  }

  public @Nullable Commitment commitment() {
    return commitment;
  }

  public @Nullable CostCurve costCurve() {
    return costCurve;
  }

  public double maxReserveMw() {
    return maxReserveMw;
  }

  public UnitExtras withCommitment(@Nullable Commitment value) {
    return new UnitExtras(value, costCurve, maxReserveMw);
  }

  public UnitExtras withCostCurve(@Nullable CostCurve value) {
    return new UnitExtras(commitment, value, maxReserveMw);
  }

  public UnitExtras withMaxReserveMw(double value) {
    return new UnitExtras(commitment, costCurve, value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnitExtras that
        && Objects.equals(commitment, that.commitment)
        && Objects.equals(costCurve, that.costCurve)
        && Double.compare(maxReserveMw, that.maxReserveMw) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(commitment, costCurve, maxReserveMw);
  }

  @Override
  public String toString() {
    return "[commitment="
        + commitment
        + ", costCurve="
        + costCurve
        + ", maxReserveMw="
        + maxReserveMw
        + "]";
  }
}
