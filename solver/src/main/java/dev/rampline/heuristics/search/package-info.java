/**
 * Population algorithms over a bounded vector and a fitness function. They know nothing about
 * power. Not API.
 */
@NullMarked
package dev.rampline.heuristics.search;

import org.jspecify.annotations.NullMarked;
