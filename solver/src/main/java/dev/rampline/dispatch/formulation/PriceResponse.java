package dev.rampline.dispatch.formulation;

/** How a unit's best output follows the price: along a supply curve, or in steps to be searched. */
public sealed interface PriceResponse permits PriceTaker, SteppedUnit {}
