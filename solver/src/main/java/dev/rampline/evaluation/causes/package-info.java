/**
 * Why demand went unserved or power was left over, found from the limits that a plan is up against.
 * Not API: its classes are public only so that the evaluator and the replay can tell the causes.
 */
@NullMarked
package dev.rampline.evaluation.causes;

import org.jspecify.annotations.NullMarked;
