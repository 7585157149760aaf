/**
 * The AC power flow, and the measures and limits of a network that follow from it. Not API: its
 * classes are public only so that the solvers can share them.
 */
@NullMarked
package dev.rampline.evaluation.ac;

import org.jspecify.annotations.NullMarked;
