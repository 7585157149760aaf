@NullMarked
package dev.rampline.model.internal;

import org.jspecify.annotations.NullMarked;
