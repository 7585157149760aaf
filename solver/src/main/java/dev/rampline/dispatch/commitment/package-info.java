/** Chooses when each unit is on, and has the rest of the pipeline dispatch that choice. Not API. */
@NullMarked
package dev.rampline.dispatch.commitment;

import org.jspecify.annotations.NullMarked;
