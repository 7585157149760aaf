/** The command line. */
@NullMarked
package dev.rampline.app;

import org.jspecify.annotations.NullMarked;
