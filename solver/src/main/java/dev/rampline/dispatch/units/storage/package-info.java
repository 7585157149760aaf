/** Batteries and vehicle fleets. Not API. */
@NullMarked
package dev.rampline.dispatch.units.storage;

import org.jspecify.annotations.NullMarked;
