/** Wind farms and solar plants. Not API. */
@NullMarked
package dev.rampline.dispatch.units.renewable;

import org.jspecify.annotations.NullMarked;
