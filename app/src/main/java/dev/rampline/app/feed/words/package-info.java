/** Reads names, numbers, units and quantities as publishers write them. Not API. */
@NullMarked
package dev.rampline.app.feed.words;

import org.jspecify.annotations.NullMarked;
