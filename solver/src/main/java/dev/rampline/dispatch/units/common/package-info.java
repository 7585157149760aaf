/** The cost curves, ramped outputs and stored levels that several kinds of unit share. Not API. */
@NullMarked
package dev.rampline.dispatch.units.common;

import org.jspecify.annotations.NullMarked;
