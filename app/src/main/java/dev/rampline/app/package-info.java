/** The entry point, which gathers the commands and reports their errors. */
@NullMarked
package dev.rampline.app;

import org.jspecify.annotations.NullMarked;
