/** The table that gives each kind of unit its formulation, from the packages below. Not API. */
@NullMarked
package dev.rampline.dispatch.units;

import org.jspecify.annotations.NullMarked;
