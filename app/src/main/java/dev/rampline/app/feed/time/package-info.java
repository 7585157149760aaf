/** Reads dates, times of day, zones and steps as publishers write them. Not API. */
@NullMarked
package dev.rampline.app.feed.time;

import org.jspecify.annotations.NullMarked;
