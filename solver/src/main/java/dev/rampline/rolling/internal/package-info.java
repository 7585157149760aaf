/** When each interval is dispatched: gates, rounds and revisions, on either clock. Not API. */
@NullMarked
package dev.rampline.rolling.internal;

import org.jspecify.annotations.NullMarked;
