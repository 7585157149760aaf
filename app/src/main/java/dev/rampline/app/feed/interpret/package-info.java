/** Settles what the rows of a table mean, and makes time series of them. Not API. */
@NullMarked
package dev.rampline.app.feed.interpret;

import org.jspecify.annotations.NullMarked;
