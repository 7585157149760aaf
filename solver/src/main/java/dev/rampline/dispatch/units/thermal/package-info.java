/** Thermal units, convex or with valve points and zones. Not API. */
@NullMarked
package dev.rampline.dispatch.units.thermal;

import org.jspecify.annotations.NullMarked;
