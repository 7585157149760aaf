/** Heat pumps. Not API. */
@NullMarked
package dev.rampline.dispatch.units.heatpump;

import org.jspecify.annotations.NullMarked;
