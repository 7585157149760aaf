/** Simulated operation: what happens, what is forecast, and the account of the run. Not API. */
@NullMarked
package dev.rampline.app.replay;

import org.jspecify.annotations.NullMarked;
