/** Reads MATPOWER case files as data, without running them. Not API. */
@NullMarked
package dev.rampline.app.matpower;

import org.jspecify.annotations.NullMarked;
