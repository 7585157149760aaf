/** Aligned tables and progress bars for a terminal. Not API. */
@NullMarked
package dev.rampline.app.print;

import org.jspecify.annotations.NullMarked;
