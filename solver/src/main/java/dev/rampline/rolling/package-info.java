/** Rolling-horizon dispatch as pure functions: what a system does with each piece of news. */
@NullMarked
package dev.rampline.rolling;

import org.jspecify.annotations.NullMarked;
