/** Reads the unit commitment instances of PGLib-UC. Not API. */
@NullMarked
package dev.rampline.app.pglib;

import org.jspecify.annotations.NullMarked;
