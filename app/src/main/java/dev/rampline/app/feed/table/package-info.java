/** Finds the table in a file, with its header and its columns of time. Not API. */
@NullMarked
package dev.rampline.app.feed.table;

import org.jspecify.annotations.NullMarked;
