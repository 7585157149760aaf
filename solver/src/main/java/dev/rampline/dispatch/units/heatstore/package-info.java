/** Stores of heat. Not API. */
@NullMarked
package dev.rampline.dispatch.units.heatstore;

import org.jspecify.annotations.NullMarked;
