/** Takes a problem from its relaxation to the best schedule that its moves can find. Not API. */
@NullMarked
package dev.rampline.dispatch.search;

import org.jspecify.annotations.NullMarked;
