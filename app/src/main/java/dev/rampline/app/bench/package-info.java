/** Benchmarks. Not API. */
@NullMarked
package dev.rampline.app.bench;

import org.jspecify.annotations.NullMarked;
