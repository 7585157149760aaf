/** Boilers, which make only heat. Not API. */
@NullMarked
package dev.rampline.dispatch.units.boiler;

import org.jspecify.annotations.NullMarked;
