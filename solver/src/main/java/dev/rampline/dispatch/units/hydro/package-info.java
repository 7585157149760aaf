/** Hydro plants and the cascades of reservoirs that join them. Not API. */
@NullMarked
package dev.rampline.dispatch.units.hydro;

import org.jspecify.annotations.NullMarked;
