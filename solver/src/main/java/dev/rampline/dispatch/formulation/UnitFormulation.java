package dev.rampline.dispatch.formulation;

/**
 * What every kind of unit must supply: its model, its answer to prices, its bound and its output.
 *
 * <p>A kind adds whichever of these it also is: {@link HeatProducer}, {@link EnergyStore}, {@link
 * PieceChooser}, {@link IdlingUnit}, {@link Narrowable}, {@link TwoWayUnit}, {@link RampedUnit},
 * {@link Curtailable}, {@link ReserveHolder}, {@link BudgetSpender}, {@link Adjustable} and {@link
 * TieBreaker}.
 */
public interface UnitFormulation extends UnitModel, UnitBound, ScheduleMapping {
  /** The unit as the search sees it; the same object on every call. */
  PriceResponse priceResponse();
}
