/** The one definition of cost, emission, water, power flow and every limit. */
@NullMarked
package dev.rampline.evaluation;

import org.jspecify.annotations.NullMarked;
