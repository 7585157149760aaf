/** Combined heat and power units and their operating regions. Not API. */
@NullMarked
package dev.rampline.dispatch.units.chp;

import org.jspecify.annotations.NullMarked;
