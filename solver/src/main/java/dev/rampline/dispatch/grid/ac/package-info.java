/** The AC network as variables, rows and terms of a smooth program, in polar form. Not API. */
@NullMarked
package dev.rampline.dispatch.grid.ac;

import org.jspecify.annotations.NullMarked;
