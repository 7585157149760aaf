/**
 * The roles that a unit or grid plays in the program, the search, the bound and the schedule. Not
 * API.
 */
@NullMarked
package dev.rampline.dispatch.formulation;

import org.jspecify.annotations.NullMarked;
