/** The default solver: relax, choose, polish, improve. */
@NullMarked
package dev.rampline.dispatch;

import org.jspecify.annotations.NullMarked;
