/** Seeded chance, counted work, sorted arrays and plane geometry. Not API. */
@NullMarked
package dev.rampline.dispatch.support;

import org.jspecify.annotations.NullMarked;
