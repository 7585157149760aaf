/**
 * Rolling-horizon dispatch as a pure function: {@link dev.rampline.rolling.RollingStep} turns a
 * state and forecasts into a schedule and the next state.
 */
@NullMarked
package dev.rampline.rolling;

import org.jspecify.annotations.NullMarked;
