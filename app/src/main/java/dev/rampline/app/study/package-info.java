/** Reruns the papers, and sets their figures beside ours. Not API. */
@NullMarked
package dev.rampline.app.study;

import org.jspecify.annotations.NullMarked;
