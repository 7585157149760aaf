/** The balances that tie the units to the demand for power and heat. Not API. */
@NullMarked
package dev.rampline.dispatch.grid;

import org.jspecify.annotations.NullMarked;
