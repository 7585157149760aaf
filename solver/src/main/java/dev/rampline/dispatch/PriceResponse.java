package dev.rampline.dispatch;

/** How a unit's best output follows the price: along a supply curve, or in steps to be searched. */
sealed interface PriceResponse permits PriceTaker, SteppedUnit {}
