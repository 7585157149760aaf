/** Sends time series to a running system as forecasts, or prints them. Not API. */
@NullMarked
package dev.rampline.app.feed.publish;

import org.jspecify.annotations.NullMarked;
