package dev.rampline.model.kinds;

import dev.rampline.model.ReservePolicy;
import org.jspecify.annotations.Nullable;

/** What a case has gained since its first release, as {@link UnitExtras} is for a unit. */
public final class CaseExtras {
  public static final CaseExtras NONE = new CaseExtras(ReservePolicy.DEFAULT);

  private final ReservePolicy reserve;

  private CaseExtras(ReservePolicy reserve) {
    this.reserve = reserve;
  }

  public ReservePolicy reserve() {
    return reserve;
  }

  public CaseExtras withReserve(ReservePolicy value) {
    return new CaseExtras(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CaseExtras that && reserve.equals(that.reserve);
  }

  @Override
  public int hashCode() {
    return reserve.hashCode();
  }

  @Override
  public String toString() {
    return "[reserve=" + reserve + "]";
  }
}
